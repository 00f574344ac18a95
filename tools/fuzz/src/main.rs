//! Writes the seed corpus for libFuzzer: a subfolder of samples for each target, in the given
//! folder.

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let corpus = env::args_os().nth(1).ok_or(io::Error::other("name a folder for the corpus"))?;
    for target in purview_fuzz::TARGETS {
        let folder = PathBuf::from(&corpus).join(target.name);
        fs::create_dir_all(&folder)?;
        for (number, sample) in (target.samples)().into_iter().enumerate() {
            fs::write(folder.join(format!("sample-{number}")), sample)?;
        }
    }
    Ok(())
}
