title: Enough weight
difficulty: medium
topics: [exponents, counting]
prompt: |
  Write a regex for $\{a^i b^j \mid i, j \ge 0 \text{ and } i + 2j \ge 4\}$.
alphabet: ab
target: pattern("a^i b^j", i + 2 * j >= 4)
answer: regex
accepts: [bb, aab, aaaa, abbb]
rejects: ["", ab, aaa, bba]
solution:
  regex: a* (aaaa + aab + bb) b*
  explanation: |
    More symbols never hurt, so find the smallest solutions. With $j = 0$ you need $i \ge 4$, with $j = 1$ you
    need $i \ge 2$, and with $j \ge 2$ any $i$ will do.

    So the word contains `aaaa`, `aab` or `bb`, with any further `a`s to the left of that and any further `b`s
    to the right.
