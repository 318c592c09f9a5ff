;; The inner loops of the transform, on four primes at once. kernel.ts has the layout, and the same loops in TypeScript.
(module
  (import "heap" "memory" (memory 1))

  (func (export "addMoves")
    (param $outer i32) (param $inner i32) (param $negate i32) (param $turn i32) (param $target i32) (param $source i32)
    (param $outerTarget i32) (param $outerSource i32) (param $innerTarget i32) (param $innerSource i32)
    (local $outerMiddle i32) (local $outerEnd i32) (local $first i32) (local $middle i32) (local $end i32)
    (local $plusEnd i32) (local $minusEnd i32) (local $flip i32)
    (local $entry i32) (local $pair i32) (local $to i32) (local $from i32) (local $slot i32)
    (local.set $outerMiddle (i32.load (local.get $outer)))
    (local.set $outerEnd (i32.load offset=4 (local.get $outer)))
    (local.set $outer (i32.add (local.get $outer) (i32.const 8)))
    (local.set $middle (i32.load (local.get $inner)))
    (local.set $end (i32.load offset=4 (local.get $inner)))
    (local.set $first (i32.add (local.get $inner) (i32.const 8)))
    (block $done
      (loop $nextOuter
        (br_if $done (i32.ge_u (local.get $outer) (local.get $outerEnd)))
        (local.set $pair (i32.rotl (i32.load (local.get $outer)) (local.get $turn)))
        (local.set $to
          (i32.add (local.get $target) (i32.mul (i32.and (local.get $pair) (i32.const 0xffff)) (local.get $outerTarget))))
        (local.set $from
          (i32.add (local.get $source) (i32.mul (i32.shr_u (local.get $pair) (i32.const 16)) (local.get $outerSource))))
        ;; Where the outer sign is negative, the two halves of the inner list change places.
        (local.set $flip (i32.xor (local.get $negate) (i32.ge_u (local.get $outer) (local.get $outerMiddle))))
        (local.set $entry (select (local.get $middle) (local.get $first) (local.get $flip)))
        (local.set $plusEnd (select (local.get $end) (local.get $middle) (local.get $flip)))
        (if (i32.lt_u (local.get $entry) (local.get $plusEnd))
          (then
            (loop $next
              (local.set $pair (i32.rotl (i32.load (local.get $entry)) (local.get $turn)))
              (local.set $slot
                (i32.add (local.get $to) (i32.mul (i32.and (local.get $pair) (i32.const 0xffff)) (local.get $innerTarget))))
              (v128.store (local.get $slot)
                (i32x4.add (v128.load (local.get $slot))
                  (v128.load
                    (i32.add (local.get $from) (i32.mul (i32.shr_u (local.get $pair) (i32.const 16)) (local.get $innerSource))))))
              (br_if $next (i32.lt_u (local.tee $entry (i32.add (local.get $entry) (i32.const 4))) (local.get $plusEnd))))))
        (local.set $entry (select (local.get $first) (local.get $middle) (local.get $flip)))
        (local.set $minusEnd (select (local.get $middle) (local.get $end) (local.get $flip)))
        (if (i32.lt_u (local.get $entry) (local.get $minusEnd))
          (then
            (loop $next
              (local.set $pair (i32.rotl (i32.load (local.get $entry)) (local.get $turn)))
              (local.set $slot
                (i32.add (local.get $to) (i32.mul (i32.and (local.get $pair) (i32.const 0xffff)) (local.get $innerTarget))))
              (v128.store (local.get $slot)
                (i32x4.sub (v128.load (local.get $slot))
                  (v128.load
                    (i32.add (local.get $from) (i32.mul (i32.shr_u (local.get $pair) (i32.const 16)) (local.get $innerSource))))))
              (br_if $next (i32.lt_u (local.tee $entry (i32.add (local.get $entry) (i32.const 4))) (local.get $minusEnd))))))
        (local.set $outer (i32.add (local.get $outer) (i32.const 4)))
        (br $nextOuter))))

  (func (export "clear") (param $slot i32) (param $end i32)
    (block $done
      (loop $next
        (br_if $done (i32.ge_u (local.get $slot) (local.get $end)))
        (v128.store (local.get $slot) (v128.const i32x4 0 0 0 0))
        (local.set $slot (i32.add (local.get $slot) (i32.const 16)))
        (br $next))))

  ;; The quotient by p is found in doubles, where adding 2^52 + 2^51 rounds it into the low word. The remainder is then
  ;; taken modulo 2^32, which is exact because it is small.
  (func (export "addMultiple") (param $slot i32) (param $end i32) (param $other i32)
    (local $primes v128) (local $lowReciprocals v128) (local $highReciprocals v128) (local $quotients v128)
    (local $factors v128) (local $lowFactors v128) (local $highFactors v128) (local $rounder v128)
    (local.set $primes (v128.load (i32.const 0)))
    (local.set $factors (v128.load (i32.const 16)))
    (local.set $lowFactors (f64x2.convert_low_i32x4_s (v128.load64_zero (i32.const 16))))
    (local.set $highFactors (f64x2.convert_low_i32x4_s (v128.load64_zero (i32.const 24))))
    (local.set $lowReciprocals (v128.load (i32.const 32)))
    (local.set $highReciprocals (v128.load (i32.const 48)))
    (local.set $rounder (f64x2.splat (f64.const 0x1.8p52)))
    (block $done
      (loop $next
        (br_if $done (i32.ge_u (local.get $slot) (local.get $end)))
        (local.set $quotients
          (i8x16.shuffle 0 1 2 3 8 9 10 11 16 17 18 19 24 25 26 27
            (f64x2.add (local.get $rounder)
              (f64x2.mul (local.get $lowReciprocals)
                (f64x2.add (f64x2.convert_low_i32x4_s (v128.load64_zero (local.get $slot)))
                  (f64x2.mul (local.get $lowFactors) (f64x2.convert_low_i32x4_s (v128.load64_zero (local.get $other)))))))
            (f64x2.add (local.get $rounder)
              (f64x2.mul (local.get $highReciprocals)
                (f64x2.add (f64x2.convert_low_i32x4_s (v128.load64_zero offset=8 (local.get $slot)))
                  (f64x2.mul (local.get $highFactors)
                    (f64x2.convert_low_i32x4_s (v128.load64_zero offset=8 (local.get $other)))))))))
        (v128.store (local.get $slot)
          (i32x4.sub
            (i32x4.add (v128.load (local.get $slot)) (i32x4.mul (local.get $factors) (v128.load (local.get $other))))
            (i32x4.mul (local.get $quotients) (local.get $primes))))
        (local.set $slot (i32.add (local.get $slot) (i32.const 16)))
        (local.set $other (i32.add (local.get $other) (i32.const 16)))
        (br $next))))

  ;; A product of residues is below 2^50, so 4096 of them sum within 64 bits. Then the sums are reduced.
  (func (export "reduceAndPair") (param $slot i32) (param $end i32) (param $other i32) (result i32)
    (local $primes v128) (local $lowReciprocals v128) (local $highReciprocals v128) (local $x v128) (local $y v128)
    (local $low v128) (local $high v128) (local $any v128) (local $rounder v128) (local $pause i32)
    (local.set $primes (v128.load (i32.const 0)))
    (local.set $lowReciprocals (v128.load (i32.const 32)))
    (local.set $highReciprocals (v128.load (i32.const 48)))
    (local.set $rounder (f64x2.splat (f64.const 0x1.8p52)))
    (loop $nextRun
      (local.set $pause (i32.add (local.get $slot) (i32.const 65536)))
      (local.set $pause (select (local.get $pause) (local.get $end) (i32.lt_u (local.get $pause) (local.get $end))))
      (block $done
        (loop $next
          (br_if $done (i32.ge_u (local.get $slot) (local.get $pause)))
          (local.set $x
            (i32x4.sub (v128.load (local.get $slot))
              (i32x4.mul (local.get $primes)
                (i8x16.shuffle 0 1 2 3 8 9 10 11 16 17 18 19 24 25 26 27
                  (f64x2.add (local.get $rounder)
                    (f64x2.mul (local.get $lowReciprocals) (f64x2.convert_low_i32x4_s (v128.load64_zero (local.get $slot)))))
                  (f64x2.add (local.get $rounder)
                    (f64x2.mul (local.get $highReciprocals)
                      (f64x2.convert_low_i32x4_s (v128.load64_zero offset=8 (local.get $slot)))))))))
          (v128.store (local.get $slot) (local.get $x))
          (local.set $any (v128.or (local.get $any) (local.get $x)))
          (local.set $y (v128.load (local.get $other)))
          (local.set $low (i64x2.add (local.get $low) (i64x2.extmul_low_i32x4_s (local.get $x) (local.get $y))))
          (local.set $high (i64x2.add (local.get $high) (i64x2.extmul_high_i32x4_s (local.get $x) (local.get $y))))
          (local.set $slot (i32.add (local.get $slot) (i32.const 16)))
          (local.set $other (i32.add (local.get $other) (i32.const 16)))
          (br $next)))
      (local.set $low
        (i64x2.replace_lane 1
          (i64x2.splat (i64.rem_s (i64x2.extract_lane 0 (local.get $low)) (i64.load32_u (i32.const 0))))
          (i64.rem_s (i64x2.extract_lane 1 (local.get $low)) (i64.load32_u (i32.const 4)))))
      (local.set $high
        (i64x2.replace_lane 1
          (i64x2.splat (i64.rem_s (i64x2.extract_lane 0 (local.get $high)) (i64.load32_u (i32.const 8))))
          (i64.rem_s (i64x2.extract_lane 1 (local.get $high)) (i64.load32_u (i32.const 12)))))
      (br_if $nextRun (i32.lt_u (local.get $slot) (local.get $end))))
    (v128.store (i32.const 16) (i8x16.shuffle 0 1 2 3 8 9 10 11 16 17 18 19 24 25 26 27 (local.get $low) (local.get $high)))
    (v128.any_true (local.get $any))))
