title: A 1 near the end
difficulty: medium
prompt: |
  Build a DFA with at most 4 states for the words over $\{0,1\}$ that have a `1` among their last
  three symbols. A shorter word belongs to the language if it has a `1` at all.
alphabet: "01"
target:
  language: at(-1) == "1" or at(-2) == "1" or at(-3) == "1"
answer: dfa
maxStates: 4
accepts: ["1", "10", "0100", "0001"]
rejects: ["", "00", "1000", "11000"]
solution:
  table: |2
            0     1
    ->none  none  ago0
     *ago0  ago1  ago0
     *ago1  ago2  ago0
     *ago2  none  ago0
  explanation: |
    Remembering all of the last three symbols would take eight states, but only the *latest* `1` matters.
    `ago0`, `ago1` and `ago2` count the `0`s that have come since it, and all three accept.

    Every `1` starts that count again. A third `0` pushes the `1` out of the last three symbols, which is the
    same as never having seen one, so it leads back to `none`.
