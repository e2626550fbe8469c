title: Which words match?
prompt: Which of these words does the regex match?
alphabet: ab
task: accepted
difficulty: easy
given:
  regex: (a + ba)*(bb + ε)(ab)*
words: ["", b, bab, bba, abab, abbb, baab, babb, bbab, bbabb]
solution:
  text: 'accepted: ε, abab, baab, babb, bbab'
  explanation: |
    A word matches if it can be cut into three parts, any of which may be empty: blocks `a` and `ba`, then
    `bb`, then blocks `ab`. One cut that works is enough.

    - In $\varepsilon$ all three parts are empty. `abab` is all third part, `baab` is `ba` · `ab`, `babb` is
      `ba` · `bb`, and `bbab` is `bb` · `ab`.
    - In `b` and `bab` the last `b` fits no part: the `a` in `bab` is needed by the `b` before it.
    - Two `b`s in a row at the start can only be the middle part, and then only blocks `ab` may follow. That
      rules out `bba` and `bbabb`. No cut gives the three `b`s in a row of `abbb`.
