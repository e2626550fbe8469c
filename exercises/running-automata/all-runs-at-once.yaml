title: All runs at once
prompt: |
  For each word $w$, give $\hat\delta(p, w)$: the set of states that this NFA can be in after reading all of $w$.
alphabet: ab
task: reached
difficulty: easy
given:
  table: |2
          a    b
    ->p   p,q  p
      q   -    r,s
      r   t    -
      s   q    s
     *t   -    t
words: [aba, abb, ababb]
solution:
  text: |
    set1: {p,q,t}
    set2: {p,s}
    set3: {p,s,t}
  explanation: |
    Keep a set, and for each symbol follow every arrow from every state in it. A state with no arrow drops
    out. The three words share their beginnings, so work through them together, starting from $\{p\}$:

    - `a` reaches $\{p,q\}$, and `ab` reaches $\{p,r,s\}$.
    - `abb` reaches $\{p,s\}$, since $r$ has no arrow on `b`.
    - `aba` reaches $\{p,q,t\}$.
    - `abab` reaches $\{p,r,s,t\}$, and `ababb` reaches $\{p,s,t\}$.
