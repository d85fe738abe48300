//! A steady iteration allocates nothing.

mod common;
use common::*;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call goes on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn a_steady_iteration_allocates_nothing() {
    let graph = graph(clusters(6, 200, 1));
    for method in METHODS {
        let mut layout = start(&graph, &format!("method={method} iterations=1000 threads=1"));
        layout.step(980);
        layout.positions();
        let allocates = |_: &u32| {
            let before = ALLOCATIONS.get();
            layout.step(1);
            layout.positions();
            ALLOCATIONS.get() > before
        };
        // The drawing may outgrow its grid once.
        assert!((0..20).filter(allocates).count() <= 1, "{method}");
        assert!(ALLOCATIONS.get() > 0);
    }
}
