//! The bytes of a file, in memory or on disk. A file on disk is read piece by piece, and is loaded
//! whole only when that is needed.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;
use std::sync::{Mutex, OnceLock, PoisonError};

pub(crate) struct Input {
    file: Option<Mutex<File>>,
    whole: OnceLock<Vec<u8>>,
    pub size: usize,
}

impl Input {
    pub fn in_memory(bytes: Vec<u8>) -> Input {
        Input { file: None, size: bytes.len(), whole: bytes.into() }
    }

    pub fn on_disk(file: File, size: usize) -> Input {
        Input { file: Some(file.into()), whole: OnceLock::new(), size }
    }

    /// Returns the bytes in `range`. If the file is not in memory, they are read into `buffer`.
    pub fn part<'a>(
        &'a self,
        range: Range<usize>,
        buffer: &'a mut Vec<u8>,
    ) -> io::Result<&'a [u8]> {
        if let Some(whole) = self.whole.get() {
            return Ok(&whole[range]);
        }
        buffer.clear();
        buffer.try_reserve(range.len())?;
        if let Some(file) = &self.file {
            let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
            file.seek(SeekFrom::Start(range.start as u64))?;
            (&*file).take(range.len() as u64).read_to_end(buffer)?;
        }
        match buffer.len() == range.len() {
            true => Ok(buffer),
            false => Err(io::Error::other("the file became shorter while it was read")),
        }
    }

    /// Returns the whole file, and loads it if it is still on disk.
    pub fn whole(&self) -> io::Result<&[u8]> {
        if let Some(whole) = self.whole.get() {
            return Ok(whole);
        }
        let mut bytes = Vec::new();
        self.part(0..self.size, &mut bytes)?;
        Ok(self.whole.get_or_init(|| bytes))
    }

    pub fn into_whole(self) -> io::Result<Vec<u8>> {
        self.whole()?;
        Ok(self.whole.into_inner().unwrap_or_default())
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::Input;

    #[test]
    fn a_file_that_shrinks_is_an_error() {
        let mut file = tempfile::tempfile().unwrap();
        file.write_all(b"0123456789").unwrap();
        let input = Input::on_disk(file, 11);
        assert_eq!(input.part(2..5, &mut b"stale".to_vec()).unwrap(), b"234");
        let error = input.into_whole().unwrap_err();
        assert_eq!(error.to_string(), "the file became shorter while it was read");
    }
}
