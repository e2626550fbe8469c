title: Equal exponents, modulo 3
difficulty: medium
topics: [exponents, remainders]
prompt: |
  Write a regex for the words $a^i b^j$ with $i, j \ge 0$ in which $i$ and $j$ leave the same remainder when
  divided by 3.
alphabet: ab
target: pattern("a^i b^j", i mod 3 == j mod 3)
answer: regex
accepts: ["", ab, aaa, abbbb]
rejects: [a, aab, ba, aaab]
solution:
  regex: (aaa)* (ε + ab + aabb) (bbb)*
  explanation: |
    Asking for $i = j$ would not be regular, but there are only three remainders to match. Take the `a`s in
    threes from the left and the `b`s in threes from the right. What remains in the middle is the same small
    number of each: nothing, `ab` or `aabb`.
