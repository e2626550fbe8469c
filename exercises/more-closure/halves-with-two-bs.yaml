title: Halves of words with two bs
difficulty: medium
topics: [closure, halves]
prompt: |
  The *first halves* of a language $L$ are the words $u$ for which some word $v$ of the same length has $uv$
  in $L$.

  Write a regex for the first halves of the words over $\{a,b\}$ that have exactly two `b`s.
alphabet: ab
target: half(count("b") == 2)
answer: regex
accepts: [b, aa, abab]
rejects: ["", a, bbb]
solution:
  regex: a*ba*ba* + a*ba* + aaa*
  explanation: |
    The second half must supply the `b`s that the first half lacks, and it has only as many places as the
    first half has.

    - With two `b`s in $u$, fill $v$ with `a`s.
    - With one `b`, $u$ is not empty, so $v$ has room for the other.
    - With none, $v$ needs two places, so $u$ must have at least two `a`s.
