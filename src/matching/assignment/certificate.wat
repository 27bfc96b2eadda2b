;; The checker's loop over one row. After a change, run `node scripts/assemble.mjs`.
;; Memory holds the row's cells and then the columns' duals, $rowBytes of each, which is a multiple of 64.
(module
  (import "given" "memory" (memory 1))
  (import "given" "rowBytes" (global $rowBytes i32))
  (import "given" "power" (global $power f64))
  (import "given" "factor" (global $factor f64))
  (import "given" "mustBeExact" (global $mustBeExact i32))

  ;; Whether each cell is infinite, or else gains no more than its duals allow and, if $mustBeExact, loses nothing to rounding.
  (func (export "isCovered") (param $rowDual f64) (result i32)
    (local $at i32) (local $cell v128) (local $scaled v128) (local $units v128) (local $isCovered v128)
    (local $powers v128) (local $factors v128) (local $rowDuals v128) (local $halves v128) (local $ones v128) (local $infs v128)
    (local.set $powers (f64x2.splat (global.get $power)))
    (local.set $factors (f64x2.splat (global.get $factor)))
    (local.set $rowDuals (f64x2.splat (local.get $rowDual)))
    (local.set $halves (v128.const f64x2 0.5 0.5))
    (local.set $ones (v128.const f64x2 1 1))
    (local.set $infs (v128.const f64x2 inf inf))
    (local.set $isCovered (v128.const i64x2 -1 -1))
    (loop $unrolled
      (local.set $cell (v128.load (local.get $at)))
      (local.set $scaled (f64x2.mul (local.get $cell) (local.get $powers)))
      ;; As Math.round does: up, and back by 1 if that was more than a half.
      (local.set $units (f64x2.ceil (local.get $scaled)))
      (local.set $units (f64x2.sub (local.get $units) (v128.and (local.get $ones)
        (f64x2.gt (f64x2.sub (local.get $units) (local.get $halves)) (local.get $scaled)))))
      (if (global.get $mustBeExact) (then (local.set $isCovered (v128.and (local.get $isCovered)
        (f64x2.eq (f64x2.div (local.get $units) (local.get $powers)) (local.get $cell))))))
      (local.set $isCovered (v128.and (local.get $isCovered) (v128.or
        (f64x2.eq (f64x2.abs (local.get $cell)) (local.get $infs))
        (f64x2.le
          (f64x2.mul (local.get $units) (local.get $factors))
          (f64x2.add (local.get $rowDuals) (v128.load (i32.add (global.get $rowBytes) (local.get $at))))))))
      (br_if $unrolled (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (global.get $rowBytes))))
    (i64x2.all_true (local.get $isCovered))))
