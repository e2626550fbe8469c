title: From a DFA to a regex
difficulty: medium
prompt: |
  Write a regex for the language of this DFA. Removing one state at a time will do it.
alphabet: ab
task: convert
given:
  table: |2
          a  b
    ->p   q  p
     *q   r  q
      r   r  p
answer: regex
solution:
  regex: b*a (b + aa*bb*a)*
  explanation: |
    Split an accepted word into its first arrival in `q`, and any number of round trips from `q` back to `q`.
    The first arrival is `b*a`.

    Removing `r` leaves an arrow `aa*b` from `q` to `p`. Removing `p` then continues it with `b*a`, which
    makes it a loop `aa*bb*a` at `q`. A round trip is that loop or the old loop `b`, so put their union under
    a star.
