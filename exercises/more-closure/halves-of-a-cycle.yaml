title: Halves of a cycle
difficulty: hard
topics: [closure, halves]
prompt: |
  The *first halves* of a language $L$ are the words $u$ for which some word $v$ of the same length has $uv$
  in $L$.

  Write a regex for the first halves of this language.
alphabet: ab
task: convert
operation: half
given: (aaab)*
answer: regex
accepts: ["", aa, aaab, aaabaa]
rejects: [a, aaa, aaaa, aaaba]
solution:
  regex: (aaab)* (ε + aa)
  explanation: |
    The language has one word of each length $4n$. Its first half is its prefix of length $2n$, and all these
    words are prefixes of `aaabaaab…`. So the first halves are the prefixes of even length.

    Such a prefix stops at the end of a block, or after the `aa` in the middle of one.
