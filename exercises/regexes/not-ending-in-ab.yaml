title: Does not end with ab
difficulty: medium
prompt: |
  Write a regex for the words over $\{a,b\}$ that do **not** end with `ab`.

  Regexes have no “not”, so list the ways in which such a word can end. Remember the short words.
alphabet: ab
target:
  language: not ends("ab")
answer: regex
accepts: ["", b, aba, abb]
rejects: [ab, bab, abab]
solution:
  regex: ε + b + (a+b)*(a + bb)
  explanation: |
    Look at the last symbol. If it is `a`, the word is fine. If it is `b`, the symbol before it must not be
    `a`, so the word ends with `bb` or is just `b`.

    Anything may come before the endings `a` and `bb`. The empty word has no last symbol, so it needs a case
    of its own.
