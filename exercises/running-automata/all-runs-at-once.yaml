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
    Keep a set, and for each symbol follow every arrow from every state in it. A state with no arrow drops out.

    $$\{p\} \xrightarrow{a} \{p,q\} \xrightarrow{b} \{p,r,s\} \xrightarrow{a} \{p,q,t\} \xrightarrow{b} \{p,r,s,t\} \xrightarrow{b} \{p,s,t\}$$

    That gives `aba` and `ababb`. For `abb`, go on from $\{p,r,s\}$ with `b`: $r$ drops out, which leaves $\{p,s\}$.
