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
