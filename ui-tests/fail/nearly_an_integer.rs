use std::cell::RefCell;
use std::sync::Mutex;
use std::sync::atomic::AtomicU32;

use printk_runtime::printk;

fn main() {
    let (lock, cell) = (Mutex::new(1_u32), RefCell::new(1_u8));
    printk!("%02x", ["a", "b"]); //~ `%x` takes an integer, not `[&str; 2]`
    printk!("%o", &vec![1_u8]); //~ `%o` takes an integer, not `&Vec<u8>`
    printk!("%u", AtomicU32::new(1)); //~ `%u` takes an integer, not `Atomic
    printk!("%d", Some(1_i32)); //~ `%d` takes an integer, not `Option<i32>`
    printk!("%u", lock.lock().unwrap()); //~ MutexGuard
    printk!("%u", cell.borrow()); //~ `%u` takes an integer, not `Ref<'_, u8>`
    printk!("%v", cell.borrow()); //~ `%v` cannot print `Ref<'_, u8>`
    printk!("%v", lock.lock().unwrap()); //~ MutexGuard
    printk!("%v %v", *cell.borrow(), *lock.lock().unwrap());
}
