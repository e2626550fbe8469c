title: From a regex to an NFA
difficulty: easy
prompt: |
  Build an NFA for the language of this regex. It may have $\varepsilon$ moves.
alphabet: ab
task: convert
given:
  regex: (ab+ba)*b
answer: nfa
solution:
  table: |2
             a      b
    ->hub    needB  needA,end
      needB  -      hub
      needA  hub    -
     *end    -      -
  explanation: |
    Let `hub` mean “between two rounds of the star”. Each branch of the star is a cycle from there: `ab` goes
    through `needB`, and `ba` through `needA`. The final `b` leads to `end`, the only accepting state.

    A `b` in `hub` may begin a round or be the last symbol, and an NFA can simply have both arrows. Thompson's
    construction is right too, but takes more states.
