title: The root of a counter
difficulty: medium
topics: [closure, square root]
prompt: |
  The *square root* of a language $L$ is $\{w \mid ww \in L\}$. Build a DFA for the square root of the
  language of this DFA.
alphabet: ab
task: convert
operation: square-root
given: |2
        a   b
  ->r0  r1  r0
   *r1  r2  r1
    r2  r0  r2
answer: dfa
accepts: [aa, abab, aaaaa]
rejects: ["", a, aaab]
solution:
  table: |2
          a   b
    ->r0  r1  r0
      r1  r2  r1
     *r2  r0  r2
  explanation: |
    The given DFA accepts when the number of `a`s is 1 modulo 3. If $w$ has $n$ of them, $ww$ has $2n$, and
    $2n$ is 1 modulo 3 exactly when $n$ is 2 modulo 3. So keep the arrows, and let `r2` accept.

    In general a state must remember where $w$ takes *each* state of the given DFA, so that it can apply that
    map twice. Here every such map is a turn of the circle, and one number describes it.
