title: Read a DFA
difficulty: easy
prompt: |
  A DFA begins in the state with the short arrow, and follows one arrow for each symbol. It accepts
  a word if it ends in a double circle. Give two words that this one accepts, and two that it rejects.
alphabet: ab
task: words
given:
  table: |2
          a  b
    ->p   q  p
      q   q  r
     *r   q  p
inside: 2
outside: 2
solution:
  text: |
    in: ab, bab
    out: a, abb
  explanation: |
    To find an accepted word, walk from the start `p` to the double circle `r`, and write down the symbols on
    the way: `a` leads to `q`, and then `b` leads to `r`. The loop at `p` lets you put a `b` in front, which
    gives `bab`.

    Only the state at the *end* counts. `a` stops in `q`, and `abb` passes through `r` but ends in `p`, so
    both are rejected. This DFA accepts exactly the words that end with `ab`.
