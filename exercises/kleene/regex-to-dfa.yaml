title: From a regex to a DFA
difficulty: medium
prompt: |
  Build a DFA for the language of this regex.
alphabet: ab
task: convert
given:
  regex: a*b(a+b)
answer: dfa
solution:
  table: |2
             a      b
    ->onlyA  onlyA  sawB
      sawB   done   done
     *done   dead   dead
      dead   dead   dead
  explanation: |
    Let each state be a place in the regex. `onlyA` loops for the `a*`, the first `b` leads to `sawB`, and one
    more symbol of either kind leads to `done`.

    `(a+b)` has no star, so the word must end there, and any further symbol leads to `dead`. At no place does
    a symbol leave a choice, so this is a DFA already and needs no subset construction.
