c The order of rows decides the size of the table. In this file 1 is a positive
c literal and 0 a negative one, so the first row is the clause (x1 or not x3).
c
c Try this: click "Explain count", which shows a table of 7 patterns. Then take
c the code action "Sort clauses by length": 4 patterns do, and #SAT stays 2.
c
c polarity literal
5 4
1*0*
*001
0***
*1*1
1011
