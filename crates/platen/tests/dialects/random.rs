//! Seeded choices.

/// A 64-bit linear congruential generator, of which only the high halves are used.
pub struct Random(pub u64);

impl Random {
    fn half(&mut self) -> u64 {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        self.0 >> 32
    }

    pub fn bits(&mut self) -> u64 {
        self.half() << 32 | self.half()
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.half() as usize % limit
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Up to `most` of `parts`, joined.
    pub fn text(&mut self, parts: &[&str], most: usize) -> String {
        (0..self.below(most + 1)).map(|_| self.pick(parts)).collect()
    }
}
