title: A language shuffled with itself
difficulty: hard
topics: [closure, shuffle]
prompt: |
  A *shuffle* of two words interleaves their symbols in any way that keeps the order within each word: `acb`
  is a shuffle of `ab` and `c`.

  Write a regex for the shuffles of two words of $(ab)^*$. The two words may differ.
alphabet: ab
target: |
  L = regex("(ab)*")
  shuffle(L, L)
answer: regex
accepts: ["", aabb, aababbab]
rejects: [ba, abba, aaabbb]
solution:
  regex: (a (ab)* b)*
  explanation: |
    Each of the two words is either between blocks or has an `a` that waits for its `b`. It does not matter
    which of them is waiting, only how many are: 0, 1 or 2. An `a` raises that number and a `b` lowers it, and
    it starts and ends at 0.

    From 1, the only way to come back without touching 0 is `ab`. So a trip from 0 to 0 is `a(ab)*b`, and the
    word is a sequence of such trips.
