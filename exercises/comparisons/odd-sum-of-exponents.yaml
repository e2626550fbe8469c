title: An odd sum of exponents
difficulty: easy
topics: [exponents, parity]
prompt: |
  Write a regex for $\{a^i b^j \mid i, j \ge 0 \text{ and } i + j \text{ is odd}\}$.
alphabet: ab
target: pattern("a^i b^j", (i + j) mod 2 == 1)
answer: regex
accepts: [a, b, aab, abbbb]
rejects: ["", ab, baa, aabb]
solution:
  regex: (aa)* (a + b) (bb)*
  explanation: |
    A sum is odd when exactly one of its two terms is. So the word consists of pairs of `a`s, then one spare
    symbol, then pairs of `b`s. If the spare symbol is `a`, then $i$ is the odd one, and if it is `b`, then
    $j$ is.
