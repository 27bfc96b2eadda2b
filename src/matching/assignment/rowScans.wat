;; The loops over one row of a cost matrix, two doubles at a time. After a change, run `node scripts/assemble.mjs`.
;; An array has 8 bytes for each column, but $columnOf and $rowOf 4. A pointer is an offset in bytes; prices are at 0.
;; Arrays are padded to a multiple of eight columns, so the assembler can write out a loop labelled $unrolled four times.
(module
  (import "given" "memory" (memory 1))
  (import "given" "rowBytes" (global $rowBytes i32))
  (import "given" "listBytes" (global $listBytes i32))
  (import "given" "minima" (global $minima i32))
  (import "given" "distances" (global $distances i32))
  (import "given" "handicaps" (global $handicaps i32))
  (import "given" "parents" (global $parents i32))
  (import "given" "columnOf" (global $columnOf i32))
  (import "given" "rowOf" (global $rowOf i32))

  ;; What `survey` has found in all rows so far: the least and the greatest finite cell, and how many are finite. That
  ;; count is NaN if a cell is, or is below $lowest.
  (global $least (export "least") (mut f64) (f64.const inf))
  (global $greatest (export "greatest") (mut f64) (f64.const -inf))
  (global $finiteCount (export "finiteCount") (mut f64) (f64.const 0))

  ;; The first look at a row, whose cells are not yet costs. It may claim a column. Returns whether all cells are whole.
  (func (export "survey") (param $row i32) (param $index i32) (param $lowest f64) (param $wantsLeast i32) (result i32)
    (local $at i32) (local $end i32) (local $low f64) (local $high f64) (local $cell v128) (local $lowests v128)
    (local $least v128) (local $greatest v128) (local $count v128) (local $isValid v128) (local $isWhole v128)
    (local.set $end (i32.add (local.tee $at (local.get $row)) (global.get $rowBytes)))
    (local.set $lowests (f64x2.splat (local.get $lowest)))
    (local.set $greatest (f64x2.neg (local.tee $least (v128.const f64x2 inf inf))))
    (local.set $isValid (local.tee $isWhole (v128.const i64x2 -1 -1)))
    (loop $unrolled
      (local.set $cell (v128.load (local.get $at)))
      (local.set $isValid (v128.and (local.get $isValid) (f64x2.ge (local.get $cell) (local.get $lowests))))
      (local.set $isWhole (v128.and (local.get $isWhole) (f64x2.eq (local.get $cell) (f64x2.nearest (local.get $cell)))))
      ;; An infinity less itself is NaN, which pmin and pmax pass over. A comparison that holds gives -1.
      (local.set $cell (f64x2.add (local.get $cell) (f64x2.sub (local.get $cell) (local.get $cell))))
      (local.set $count (i64x2.sub (local.get $count) (f64x2.eq (local.get $cell) (local.get $cell))))
      (local.set $least (f64x2.pmin (local.get $least) (local.get $cell)))
      (local.set $greatest (f64x2.pmax (local.get $greatest) (local.get $cell)))
      (br_if $unrolled (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (local.set $low (f64.min (f64x2.extract_lane 0 (local.get $least)) (f64x2.extract_lane 1 (local.get $least))))
    (local.set $high (f64.max (f64x2.extract_lane 0 (local.get $greatest)) (f64x2.extract_lane 1 (local.get $greatest))))
    (global.set $least (f64.min (global.get $least) (local.get $low)))
    (global.set $greatest (f64.max (global.get $greatest) (local.get $high)))
    (if (i32.eqz (i64x2.all_true (local.get $isValid))) (then (global.set $finiteCount (f64.const nan))))
    (global.set $finiteCount (f64.add (global.get $finiteCount)
      (f64.convert_i32_s (i32.add (i32x4.extract_lane 0 (local.get $count)) (i32x4.extract_lane 2 (local.get $count))))))
    (if (f64.le (local.get $low) (local.get $high))
      (then (call $claim (local.get $row) (local.get $index) (select (local.get $low) (local.get $high) (local.get $wantsLeast)))))
    (i64x2.all_true (local.get $isWhole)))

  ;; Gives the row the first free column whose cell is $best, if there is one. Rounding will leave that cell a best one.
  (func $claim (param $row i32) (param $index i32) (param $best f64)
    (local $at i32) (local $found i32) (local $bests v128) (local $zeros v128)
    (local.set $bests (f64x2.splat (local.get $best)))
    (block $found
      (loop $unrolled
        (br_if $found (local.tee $found (i64x2.bitmask (v128.and
          (f64x2.eq (v128.load (i32.add (local.get $row) (local.get $at))) (local.get $bests))
          (f64x2.eq (v128.load (i32.add (global.get $handicaps) (local.get $at))) (local.get $zeros))))))
        (br_if $unrolled (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (global.get $rowBytes))))
      (return))
    (local.set $at (i32.add (local.get $at) (i32.mul (i32.ctz (local.get $found)) (i32.const 8))))
    (f64.store (i32.add (global.get $handicaps) (local.get $at)) (f64.const 0.5))
    (i32.store (i32.add (global.get $rowOf) (i32.div_u (local.get $at) (i32.const 2))) (local.get $index))
    (i32.store (i32.add (global.get $columnOf) (i32.mul (local.get $index) (i32.const 4))) (i32.div_u (local.get $at) (i32.const 8))))

  ;; Whether every cell of the row is a whole number divided by $power.
  (func (export "isExact") (param $row i32) (param $power f64) (result i32)
    (local $end i32) (local $cell v128) (local $powers v128)
    (local.set $end (i32.add (local.get $row) (global.get $rowBytes)))
    (local.set $powers (f64x2.splat (local.get $power)))
    (loop $unrolled
      (local.set $cell (v128.load (local.get $row)))
      (if (v128.any_true (f64x2.ne (local.get $cell)
        (f64x2.div (f64x2.nearest (f64x2.mul (local.get $cell) (local.get $powers))) (local.get $powers))))
        (then (return (i32.const 0))))
      (br_if $unrolled (i32.lt_u (local.tee $row (i32.add (local.get $row) (i32.const 16))) (local.get $end))))
    (i32.const 1))

  ;; Turns each cell into the cost $sign * Math.round(cell * $power), or into $cap if that is less or the cell is infinite.
  (func (export "scale") (param $row i32) (param $power f64) (param $sign f64) (param $cap f64)
    (local $end i32) (local $exact v128) (local $units v128) (local $powers v128) (local $signs v128) (local $caps v128)
    (local.set $end (i32.add (local.get $row) (global.get $rowBytes)))
    (local.set $powers (f64x2.splat (local.get $power)))
    (local.set $signs (f64x2.splat (local.get $sign)))
    (local.set $caps (f64x2.splat (local.get $cap)))
    (loop $unrolled
      (local.set $exact (f64x2.mul (v128.load (local.get $row)) (local.get $powers)))
      (local.set $units (f64x2.floor (local.get $exact)))
      ;; floor(2x) - floor(x) rounds halves up. It makes NaN of an infinity, which pmin passes over.
      (local.set $units (f64x2.sub (f64x2.floor (f64x2.add (local.get $exact) (local.get $exact))) (local.get $units)))
      (v128.store (local.get $row) (f64x2.pmin (local.get $caps) (f64x2.mul (local.get $units) (local.get $signs))))
      (br_if $unrolled (i32.lt_u (local.tee $row (i32.add (local.get $row) (i32.const 16))) (local.get $end)))))

  ;; The columns fall into eight interleaved groups. Writes each group's least sum of the arrays $a and $b at $minima.
  ;; Four running minima let the processor work on several at once.
  (func $findMinima (param $a i32) (param $b i32)
    (local $end i32) (local $m0 v128) (local $m1 v128) (local $m2 v128) (local $m3 v128)
    (local.set $end (i32.add (local.get $a) (global.get $rowBytes)))
    (local.set $m0 (local.tee $m1 (local.tee $m2 (local.tee $m3 (v128.const f64x2 inf inf)))))
    (loop $next
      (local.set $m0 (f64x2.pmin (local.get $m0) (f64x2.add (v128.load (local.get $a)) (v128.load (local.get $b)))))
      (local.set $m1
        (f64x2.pmin (local.get $m1) (f64x2.add (v128.load offset=16 (local.get $a)) (v128.load offset=16 (local.get $b)))))
      (local.set $m2
        (f64x2.pmin (local.get $m2) (f64x2.add (v128.load offset=32 (local.get $a)) (v128.load offset=32 (local.get $b)))))
      (local.set $m3
        (f64x2.pmin (local.get $m3) (f64x2.add (v128.load offset=48 (local.get $a)) (v128.load offset=48 (local.get $b)))))
      (local.set $b (i32.add (local.get $b) (i32.const 64)))
      (br_if $next (i32.lt_u (local.tee $a (i32.add (local.get $a) (i32.const 64))) (local.get $end))))
    (v128.store (global.get $minima) (local.get $m0))
    (v128.store offset=16 (global.get $minima) (local.get $m1))
    (v128.store offset=32 (global.get $minima) (local.get $m2))
    (v128.store offset=48 (global.get $minima) (local.get $m3)))

  ;; Returns the column with the least sum of the arrays $a and $b.
  (func $columnOfLeast (param $a i32) (param $b i32) (result i32)
    (local $group i32) (local $at i32) (local $least f64) (local $sum f64)
    (call $findMinima (local.get $a) (local.get $b))
    (local.set $least (f64.const inf))
    (loop $next
      (local.set $sum (f64.load (i32.add (global.get $minima) (local.get $group))))
      (if (f64.lt (local.get $sum) (local.get $least))
        (then (local.set $least (local.get $sum)) (local.set $at (local.get $group))))
      (br_if $next (i32.lt_u (local.tee $group (i32.add (local.get $group) (i32.const 8))) (i32.const 64))))
    (loop $next
      (local.set $sum
        (f64.add (f64.load (i32.add (local.get $a) (local.get $at))) (f64.load (i32.add (local.get $b) (local.get $at)))))
      (if (f64.ne (local.get $sum) (local.get $least))
        (then (local.set $at (i32.add (local.get $at) (i32.const 64))) (br $next))))
    (i32.div_u (local.get $at) (i32.const 8)))

  ;; A bid in the auction. Returns the column with the least cost + price, and raises its price until it is worse than
  ;; the second best by $epsilon.
  (func (export "bid") (param $row i32) (param $epsilon f64) (result i32)
    (local $best i32) (local $at i32) (local $second v128)
    (local.set $best (i32.mul (call $columnOfLeast (local.get $row) (i32.const 0)) (i32.const 8)))
    ;; The second best is another in the same group, or the least of another group.
    (local.set $at (i32.and (local.get $best) (i32.const 56)))
    (f64.store (local.get $best) (f64.const inf))
    (f64.store (i32.add (global.get $minima) (local.get $at)) (f64.const inf))
    (local.set $second (f64x2.pmin
      (f64x2.pmin (v128.load (global.get $minima)) (v128.load offset=16 (global.get $minima)))
      (f64x2.pmin (v128.load offset=32 (global.get $minima)) (v128.load offset=48 (global.get $minima)))))
    (loop $next
      (local.set $second (f64x2.pmin (local.get $second)
        (f64x2.add (v128.load64_splat (i32.add (local.get $row) (local.get $at))) (v128.load64_splat (local.get $at)))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 64))) (global.get $rowBytes))))
    (f64.store (local.get $best) (f64.add (local.get $epsilon) (f64.sub
      (f64.min (f64x2.extract_lane 0 (local.get $second)) (f64x2.extract_lane 1 (local.get $second)))
      (f64.load (i32.add (local.get $row) (local.get $best))))))
    (i32.div_u (local.get $best) (i32.const 8)))

  ;; A step of Dijkstra's search, from the row $parent, which holds the column $held, or -1 at the root. Settles that
  ;; column, shortens the distances of the others, and returns the one with the least distance + handicap.
  (func (export "relax") (param $row i32) (param $parent i32) (param $held i32) (result i32)
    (local $at i32) (local $start v128) (local $new v128) (local $old v128)
    (if (i32.ge_s (local.tee $held (i32.mul (local.get $held) (i32.const 8))) (i32.const 0)) (then
      (f64.store (i32.add (global.get $handicaps) (local.get $held)) (f64.const inf))
      (local.set $start (f64x2.splat (f64.sub
        (f64.load (i32.add (global.get $distances) (local.get $held)))
        (f64.add (f64.load (i32.add (local.get $row) (local.get $held))) (f64.load (local.get $held))))))))
    (loop $unrolled
      (local.set $new (f64x2.add (local.get $start)
        (f64x2.add (v128.load (i32.add (local.get $row) (local.get $at))) (v128.load (local.get $at)))))
      (local.set $old (v128.load (i32.add (global.get $distances) (local.get $at))))
      (v128.store (i32.add (global.get $parents) (local.get $at)) (v128.bitselect
        (i32x4.splat (local.get $parent))
        (v128.load (i32.add (global.get $parents) (local.get $at)))
        (f64x2.lt (local.get $new) (local.get $old))))
      (v128.store (i32.add (global.get $distances) (local.get $at)) (f64x2.pmin (local.get $old) (local.get $new)))
      (br_if $unrolled (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (global.get $rowBytes))))
    (call $columnOfLeast (global.get $distances) (global.get $handicaps)))

  ;; Writes a row's shortlist: a bar, the pointer to the list's end, and for each two columns of which one has a
  ;; cost + price below the bar, their offset and their costs. Returns 0 if that does not fit in $listBytes.
  (func (export "shortlist") (param $row i32) (param $list i32) (result i32)
    (local $at i32) (local $end i32) (local $bar v128) (local $costs v128)
    ;; The bar is the greatest of the eight minima. Some 20 columns are below it.
    (call $findMinima (local.get $row) (i32.const 0))
    (local.set $bar (f64x2.pmax
      (f64x2.pmax (v128.load (global.get $minima)) (v128.load offset=16 (global.get $minima)))
      (f64x2.pmax (v128.load offset=32 (global.get $minima)) (v128.load offset=48 (global.get $minima)))))
    (f64.store (local.get $list) (f64.max (f64x2.extract_lane 0 (local.get $bar)) (f64x2.extract_lane 1 (local.get $bar))))
    (local.set $bar (v128.load64_splat (local.get $list)))
    (local.set $end (i32.add (local.get $list) (i32.const 12)))
    (loop $unrolled
      (local.set $costs (v128.load (i32.add (local.get $row) (local.get $at))))
      (if (v128.any_true (f64x2.lt (f64x2.add (local.get $costs) (v128.load (local.get $at))) (local.get $bar))) (then
        (i32.store (local.get $end) (local.get $at))
        (v128.store offset=4 (local.get $end) (local.get $costs))
        (local.set $end (i32.add (local.get $end) (i32.const 20)))
        (if (i32.gt_u (i32.sub (local.get $end) (local.get $list)) (i32.sub (global.get $listBytes) (i32.const 20)))
          (then (return (i32.const 0))))))
      (br_if $unrolled (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (global.get $rowBytes))))
    (i32.store offset=8 (local.get $list) (local.get $end))
    (i32.const 1))

  ;; Like `relax`, over a shortlist. The column $held gets a handicap that makes it come up again when the search is
  ;; as far as the bar, and the rest of the row matters. Returns $held at once if that is not on the list.
  (func (export "relaxShortlist") (param $list i32) (param $parent i32) (param $held i32) (result i32)
    (local $entry i32) (local $at i32) (local $outlay f64) (local $start v128)
    (local $new v128) (local $old v128)
    (local.set $at (i32.mul (local.get $held) (i32.const 8)))
    (local.set $entry (i32.sub (local.get $list) (i32.const 8)))
    (loop $next
      (local.set $entry (i32.add (local.get $entry) (i32.const 20)))
      (if (i32.eq (local.get $entry) (i32.load offset=8 (local.get $list))) (then (return (local.get $held))))
      (br_if $next (i32.ne (i32.load (local.get $entry)) (i32.and (local.get $at) (i32.const -16)))))
    (local.set $outlay (f64.add (f64.load (local.get $at))
      (f64.load offset=4 (i32.add (local.get $entry) (i32.and (local.get $at) (i32.const 8))))))
    (f64.store (i32.add (global.get $handicaps) (local.get $at))
      (f64.add (f64.sub (f64.load (local.get $list)) (local.get $outlay)) (f64.const 0.5)))
    (local.set $start
      (f64x2.splat (f64.sub (f64.load (i32.add (global.get $distances) (local.get $at))) (local.get $outlay))))

    (local.set $entry (i32.add (local.get $list) (i32.const 12)))
    (loop $next
      (local.set $at (i32.load (local.get $entry)))
      (local.set $new
        (f64x2.add (local.get $start) (f64x2.add (v128.load offset=4 (local.get $entry)) (v128.load (local.get $at)))))
      (local.set $old (v128.load (i32.add (global.get $distances) (local.get $at))))
      (v128.store (i32.add (global.get $parents) (local.get $at)) (v128.bitselect
        (i32x4.splat (local.get $parent))
        (v128.load (i32.add (global.get $parents) (local.get $at)))
        (f64x2.lt (local.get $new) (local.get $old))))
      (v128.store (i32.add (global.get $distances) (local.get $at)) (f64x2.pmin (local.get $old) (local.get $new)))
      (local.set $entry (i32.add (local.get $entry) (i32.const 20)))
      (br_if $next (i32.ne (local.get $entry) (i32.load offset=8 (local.get $list)))))
    (call $columnOfLeast (global.get $distances) (global.get $handicaps)))

  ;; Ends the search at the column $free. Each nearer column's price rises by the difference, and none stays settled.
  (func (export "raisePrices") (param $free i32)
    (local $at i32) (local $length v128)
    (local.set $length
      (v128.load64_splat (i32.add (global.get $distances) (i32.mul (local.get $free) (i32.const 8)))))
    (loop $unrolled
      (v128.store (local.get $at) (f64x2.add (v128.load (local.get $at)) (f64x2.pmax (v128.const f64x2 0 0)
        (f64x2.sub (local.get $length) (v128.load (i32.add (global.get $distances) (local.get $at)))))))
      (v128.store (i32.add (global.get $distances) (local.get $at)) (v128.const f64x2 inf inf))
      (v128.store (i32.add (global.get $handicaps) (local.get $at))
        (f64x2.pmin (v128.load (i32.add (global.get $handicaps) (local.get $at))) (v128.const f64x2 0.5 0.5)))
      (br_if $unrolled (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (global.get $rowBytes))))))
