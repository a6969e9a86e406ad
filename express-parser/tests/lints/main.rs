//! Tests each lint with tables of mistakes, and of near misses that must not be reported.

mod declarations;
mod expressions;
mod harness;
mod statements;
mod types;
