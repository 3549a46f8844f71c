//! Recognises the habits of Linux's `printk`, whose formats differ from those of RTEMS's `printk`.

pub mod level;
pub mod pointer;
