//! The text that both the build script and the image `encodings` format.

#![no_std]

use core::ffi::CStr;

use printk_runtime::{Print, snprintk};

#[derive(Print)]
struct Reading {
    channel: u8,
    level: Option<u16>,
}

pub fn report(buffer: &mut [u8; 80]) -> &CStr {
    let reading = Reading {
        channel: 3,
        level: Some(512),
    };
    snprintk!(&mut *buffer, "the sensor at\t%#06x:\n%v\n", 0x48, reading);
    CStr::from_bytes_until_nul(buffer).unwrap_or_default()
}
