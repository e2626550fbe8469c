title: Every request is granted
difficulty: easy
topics: [every, protocols]
prompt: |
  A log is a word over $\{r,g,w\}$, for *request*, *grant* and *wait*. Build a DFA for the logs in which every
  `r` has a `g` somewhere after it. One `g` may serve several requests, and a `g` without a request does no
  harm.
alphabet: rgw
target: |
  every "r": after(contains("g"))
answer: dfa
accepts: ["", gw, rrwg, rgrgw]
rejects: [r, gr, rgrw]
solution:
  table: |2
                r      g        w
    ->*settled  owing  settled  settled
       owing    owing  settled  owing
  explanation: |
    One `g` settles all the requests before it, so there is no need to count them. It is enough to know
    whether some request is still open.

    An `r` leads to `owing`, a `g` leads to `settled`, and a `w` changes nothing. The log must end in
    `settled`.
