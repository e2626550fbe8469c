title: Contains aba, never bb
difficulty: hard
prompt: |
  Build a DFA for the words over $\{a,b\}$ that contain `aba` and do not contain `bb`.
alphabet: ab
target:
  language: contains("aba") and not contains("bb")
answer: dfa
accepts: [aba, babab, aabaa]
rejects: ["", baab, ababb, bbaba]
solution:
  table: |2
              a       b
    ->start   sawA    sawB
      sawA    sawA    sawAB
      sawB    sawA    dead
      sawAB   foundA  dead
     *foundA  foundA  foundB
     *foundB  foundA  dead
      dead    dead    dead
  explanation: |
    Keep track of two things at once: how much of `aba` you have, and whether the last symbol was a `b`.
    `sawA`, `sawB` and `sawAB` are still searching, and say how the word ends. A second `b` in a row always
    leads to `dead`.

    Finding `aba` does not finish the job, since a `bb` may still come, as in `ababb`. So there are two
    accepting states, `foundA` and `foundB`, which go on remembering the last symbol.
