title: Never bb
difficulty: medium
prompt: |
  Write a regex for the words over $\{a,b\}$ that do not contain `bb`.
alphabet: ab
target:
  language: not contains("bb")
answer: regex
accepts: ["", b, abab, baab]
rejects: [bb, abba, babb]
solution:
  regex: (a + ba)* (ε + b)
  explanation: |
    A regex has no “not”, so say what must happen instead: every `b` is followed by an `a`, unless it is the
    last symbol. Glue each such `b` to its `a`, and the word falls into blocks `a` and `ba`, in any order.

    Each block ends with `a`, so no two `b`s can meet. `(ε + b)` allows one last `b`, without which you would
    miss `b` and `ab`.
