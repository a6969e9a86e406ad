"""Times Open CASCADE's reader within one process: prints the seconds for each FILE, a line each."""
import sys
import time

from OCP.Message import Message
from OCP.STEPControl import STEPControl_Reader


def seconds(path: str) -> float:
    start = time.perf_counter()
    STEPControl_Reader().ReadFile(path)
    return time.perf_counter() - start


if __name__ == "__main__":
    Message.DefaultMessenger_s().ChangePrinters().Clear()
    # The first read also initialises Open CASCADE, so it is not reported.
    seconds(sys.argv[1])
    for path in sys.argv[1:]:
        print(seconds(path))
