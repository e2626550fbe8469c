title: Multiples of 3, as a regex
difficulty: hard
prompt: |
  Read a word over $\{0,1\}$ as a binary number, most significant bit first. Leading zeros are
  allowed, and the empty word counts as 0.

  Write a regex for the words whose value is a multiple of 3. Draw the DFA first, then eliminate one
  state at a time, replacing the paths through it by arrows labelled with regexes.
alphabet: "01"
target:
  language: value(2) % 3 == 0
answer: regex
accepts: ["", "11", "0110", "10101"]
rejects: ["1", "100", "1011"]
solution:
  regex: (0 + 1(01*0)*1)*
  explanation: |
    The DFA has a state for each remainder. A `1` leads from 0 to 1 and back, a `0` leads from 1 to 2 and
    back, and there are loops on `0` at 0 and on `1` at 2.

    Removing state 2 gives state 1 the loop `01*0`. Removing state 1 then gives state 0 the loop `1(01*0)*1`,
    beside its own loop `0`. State 0 is both initial and accepting, so the regex is the star of those two.
