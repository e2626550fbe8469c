title: Three strikes
difficulty: medium
topics: [protocols, long symbols]
prompt: |
  A log of sign-ins is a word over the three symbols `ok`, `fail` and `reset`. Three `fail`s directly after
  each other lock the account, and it stays locked until the next `reset`. A `fail` or a `reset` can happen at
  any time. Build a DFA for the logs in which no `ok` happens while the account is locked.
alphabet: [ok, fail, reset]
target: |
  locked = some "fail fail fail": not after(contains("reset"))
  no "ok": before(locked)
answer: dfa
accepts: ["", fail fail ok fail ok, fail fail fail reset ok]
rejects: [fail fail fail ok, reset fail fail fail fail ok]
solution:
  table: |2
               ok  fail    reset
    ->*f0      f0  f1      f0
      *f1      f0  f2      f0
      *f2      f0  locked  f0
      *locked  -   locked  f0
  explanation: |
    Count the `fail`s at the end of the log, up to three: `f0`, `f1`, `f2` and then `locked`. Before the lock,
    `ok` and `reset` both interrupt the series and lead back to `f0`.

    In `locked`, more `fail`s change nothing, `reset` leads back to `f0`, and `ok` has no arrow. All four
    states accept, since a log may end while the account is locked.
