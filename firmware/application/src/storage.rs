//! A driver that appends records to an SPI flash chip.

use embedded_hal::spi::{Operation, SpiDevice};

const READ_ID: u8 = 0x9F;
const READ_STATUS: u8 = 0x05;
const PROGRAM: u8 = 0x02;

const WRITE_PROTECTED: u8 = 0x1C;

pub struct Storage<Chip> {
    chip: Chip,
    capacity: usize,
    used: usize,
}

impl<Chip: SpiDevice> Storage<Chip> {
    pub fn new(chip: Chip) -> Self {
        Self {
            chip,
            capacity: 0,
            used: 0,
        }
    }

    pub fn identify(&mut self) -> Result<(), Chip::Error> {
        let id: [u8; 3] = self.query(READ_ID)?;
        info!("flash id %02x" | "flash id {=[u8; 3]:02x}", id);
        self.capacity = 1 << (id[2] & 0x1F);
        info!(
            "flash has %u KiB" | "flash has {=usize} KiB",
            self.capacity / 1024
        );
        let [status] = self.query(READ_STATUS)?;
        if status & WRITE_PROTECTED != 0 {
            warn!(
                "flash is write-protected, status %02x"
                    | "flash is write-protected, status {=u8:02x}",
                status
            );
        }
        Ok(())
    }

    pub fn append(&mut self, record: &[u8]) -> Result<(), Chip::Error> {
        if self.used + record.len() > self.capacity {
            warn!("flash is full, starting again" | "flash is full, starting again");
            self.used = 0;
        }
        let [_, high, middle, low] = self.used.to_be_bytes();
        self.chip.transaction(&mut [
            Operation::Write(&[PROGRAM, high, middle, low]),
            Operation::Write(record),
        ])?;
        info!(
            "wrote %u bytes at 0x%06x" | "wrote {=usize} bytes at {=usize:#08x}",
            record.len(),
            self.used
        );
        self.used += record.len();
        Ok(())
    }

    fn query<const N: usize>(&mut self, command: u8) -> Result<[u8; N], Chip::Error> {
        let mut answer = [0; N];
        self.chip
            .transaction(&mut [Operation::Write(&[command]), Operation::Read(&mut answer)])?;
        Ok(answer)
    }
}
