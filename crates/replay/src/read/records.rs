//! Splits text into records of cells, each with its line number.

use csv::{Reader, ReaderBuilder, StringRecord, Trim};
use purview_map::InputError;

/// Some lines of a file, and what separates their cells.
#[derive(Clone, Copy)]
pub(super) struct Table<'a> {
    pub(super) text: &'a str,
    /// The number in the file of the first line of `text`.
    pub(super) first_line: u64,
    /// A space stands for any run of spaces.
    pub(super) delimiter: u8,
}

/// Reads a table's records in order, into one buffer.
pub(super) struct Records<'a> {
    table: Table<'a>,
    reader: Reader<&'a [u8]>,
    record: StringRecord,
}

impl<'a> Table<'a> {
    pub(super) fn records(self) -> Records<'a> {
        let reader = ReaderBuilder::new()
            .delimiter(self.delimiter)
            .has_headers(false)
            .flexible(true)
            .trim(Trim::All)
            .from_reader(self.text.as_bytes());
        Records { table: self, reader, record: StringRecord::new() }
    }
}

impl Records<'_> {
    /// The next record that is not blank, and its line number.
    pub(super) fn read(&mut self) -> Result<Option<(u64, &StringRecord)>, InputError> {
        while self.reader.read_record(&mut self.record).map_err(InputError::new)? {
            if self.record.iter().all(str::is_empty) {
                continue;
            }
            let line = self.line();
            if self.table.delimiter == b' ' {
                // NumPy puts "# " before its header, which would shift the names by one.
                self.record = self.record.iter().filter(|cell| !["", "#"].contains(cell)).collect();
            }
            return Ok(Some((line, &self.record)));
        }
        Ok(None)
    }

    /// The CSV reader's own line number leaves out blank lines just before the record.
    fn line(&self) -> u64 {
        let Some(start) = self.record.position() else { return self.table.first_line };
        let bytes = self.table.text.bytes().skip(start.byte() as usize);
        let blank = bytes.take_while(|byte| b"\r\n".contains(byte)).filter(|&byte| byte == b'\n');
        self.table.first_line + start.line() - 1 + blank.count() as u64
    }
}
