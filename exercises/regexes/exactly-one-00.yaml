title: Exactly one 00
difficulty: hard
prompt: |
  Write a regex for the words over $\{0,1\}$ in which `00` occurs exactly once.

  Overlapping occurrences count separately, so `000` has two.
alphabet: "01"
target:
  language: count("00") == 1
answer: regex
accepts: ["00", "1001", "010010"]
rejects: ["", "010", "000", "00100"]
solution:
  regex: (1 + 01)* 00 (1 + 10)*
  explanation: |
    Put the one `00` in the middle, and describe its two sides. On the left, every `0` must be followed by a
    `1`, or it would make another `00`, perhaps with the middle. So the left side consists of blocks `1` and
    `01`.

    The right side is the mirror image: every `0` has a `1` before it, which gives blocks `1` and `10`. Asking
    only that each side has no `00` would let `000` through.
