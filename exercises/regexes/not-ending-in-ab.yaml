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
