title: A shortest word
difficulty: easy
prompt: |
  Give a shortest word that this DFA accepts.
alphabet: ab
task: words
given:
  table: |2
          a  b
    ->p   p  q
      q   r  p
      r   q  s
      s   t  r
     *t   t  p
shortest: true
solution:
  text: baba
  explanation: |
    A shortest word is a shortest path from the start to an accepting state. Search outwards from `p` one
    symbol at a time, and ignore each arrow to a state that you have already reached.

    Here each step finds just one new state: `b` reaches `q`, `ba` reaches `r`, `bab` reaches `s`, and `baba`
    reaches `t`, which accepts.
