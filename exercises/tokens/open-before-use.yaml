title: Open before use
difficulty: easy
topics: [protocols, long symbols]
prompt: |
  A program's calls on one file form a word over the four symbols `open`, `read`, `write` and `close`. The
  file is closed at the start. Build a DFA for the words in which `open` is called only while the file is
  closed, the other three only while it is open, and the file is closed at the end.
alphabet: [open, read, write, close]
target: |
  isOpen = some "open": not after(contains("close"))
  not isOpen and every symbol: "open" iff not before(isOpen)
answer: dfa
accepts: ["", open close, open read write close]
rejects: [read, open read, open open close, open close close]
solution:
  table: |2
              open   read   write  close
    ->*idle   inUse  -      -      -
       inUse  -      inUse  inUse  idle
  explanation: |
    Whether a call is allowed depends only on whether the file is open, so those are the two states. `read`
    and `write` leave it open. A call that is not allowed has no arrow.

    Only `idle` accepts. It is also the start, so a program that never touches the file is correct.
