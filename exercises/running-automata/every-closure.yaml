title: Every ε-closure
prompt: |
  The $\varepsilon$-closure of a state is the set of states that the NFA can get to from there without reading a symbol.
  Give it for each state.
alphabet: ab
task: epsilon-closure
difficulty: easy
given:
  table: |2
          a  b  ε
    ->p   -  p  q
      q   t  -  r
      r   -  s  q
      s   p  -  r,t
     *t   t  -  -
solution:
  text: |
    set1: {p,q,r}
    set2: {q,r}
    set3: {q,r}
    set4: {q,r,s,t}
    set5: {t}
  explanation: |
    Start with the state itself, and add the ends of $\varepsilon$ moves until nothing new turns up. The states $q$ and
    $r$ lie on a cycle of $\varepsilon$ moves, so they have the same closure, and whatever reaches one reaches both.
    No $\varepsilon$ move leaves $t$, but its closure still has $t$.
