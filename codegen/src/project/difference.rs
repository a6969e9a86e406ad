//! Shows how a stale file differs from the text that the generator would write.

/// The maximum number of changes to show for one file. A change is a run of differing lines, like a
/// hunk in a diff.
const MOST_PLACES: usize = 4;
/// The maximum number of removed lines to show for one change. The same limit applies separately to
/// added lines.
const MOST_LINES: usize = 8;
/// A change ends where this many lines in a row are the same in both texts.
const MATCHING_LINES: usize = 3;
/// The end of a change is only searched for within this many lines.
const MOST_SEARCHED: usize = 400;

/// Returns the first differences between two texts, with `-` before old lines and `+` before new ones.
pub(super) fn difference(old: &str, new: &str) -> String {
    let old_lines: Vec<&str> = old.split('\n').collect();
    let new_lines: Vec<&str> = new.split('\n').collect();
    let (mut old, mut new) = (&old_lines[..], &new_lines[..]);
    let mut text = String::new();
    for place in 0.. {
        let same = old.iter().zip(new).take_while(|(old, new)| old == new).count();
        (old, new) = (&old[same..], &new[same..]);
        if old.is_empty() && new.is_empty() {
            break;
        } else if place == MOST_PLACES {
            return text + "  … and more differences\n";
        }
        let (removed, added) = change_lengths(old, new);
        text += &format!("  @@ line {} @@\n", old_lines.len() - old.len() + 1);
        for (sign, lines) in [('-', &old[..removed]), ('+', &new[..added])] {
            text.extend(lines.iter().take(MOST_LINES).map(|line| format!("  {sign}{line}\n")));
            if lines.len() > MOST_LINES {
                text += &format!("  {sign}… and {} more lines\n", lines.len() - MOST_LINES);
            }
        }
        (old, new) = (&old[removed..], &new[added..]);
    }
    text
}

/// Returns the lengths of the change at the start of `old` and `new`, as `(removed lines, added
/// lines)`. These are the fewest lines that must be skipped in each text before the two texts match
/// again.
fn change_lengths(old: &[&str], new: &[&str]) -> (usize, usize) {
    let mut candidates = (1..MOST_SEARCHED).flat_map(|sum| (0..=sum).map(move |it| (it, sum - it)));
    let agrees = |&(removed, added): &(usize, usize)| {
        let rests = old.get(removed..).zip(new.get(added..));
        rests.is_some_and(|(old, new)| {
            old.iter().take(MATCHING_LINES).eq(new.iter().take(MATCHING_LINES))
        })
    };
    candidates.find(agrees).unwrap_or((old.len(), new.len()))
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_changed_place_is_shown_without_the_lines_between() {
        let shown = super::difference("a\nb\nc\nd\ne\nf\n", "a\nB\nc\nd\ne\nf\ng\n");
        assert_eq!(shown, "  @@ line 2 @@\n  -b\n  +B\n  @@ line 7 @@\n  +g\n");
    }
}
