;; The inner loops of the transform, on four primes at once. kernel.ts has the layout, and the same loops in TypeScript.
(module
  (import "heap" "memory" (memory 1))

  (func (export "addAlong")
    (param $entry i32) (param $end i32) (param $side i32) (param $sign i32) (param $conjugateSign i32)
    (param $source i32) (param $target i32)
    (local $to i32) (local $from i32) (local $toField i32) (local $fromField i32)
    (local $signs v128) (local $conjugateSigns v128)
    (local.set $signs (i32x4.splat (local.get $sign)))
    (local.set $conjugateSigns (i32x4.splat (local.get $conjugateSign)))
    (local.set $toField (i32.shl (local.get $side) (i32.const 2)))
    (local.set $fromField (i32.xor (local.get $toField) (i32.const 4)))
    (block $done
      (loop $next
        (br_if $done (i32.ge_u (local.get $entry) (local.get $end)))
        (local.set $to
          (i32.add (local.get $target) (i32.shl (i32.load (i32.add (local.get $entry) (local.get $toField))) (i32.const 4))))
        (local.set $from
          (i32.add (local.get $source) (i32.shl (i32.load (i32.add (local.get $entry) (local.get $fromField))) (i32.const 4))))
        (v128.store (local.get $to)
          (i32x4.add (v128.load (local.get $to)) (i32x4.mul (local.get $signs) (v128.load (local.get $from)))))
        ;; Vectors start at multiples of 32 bytes, so flipping this bit leads to the conjugate's slot.
        (local.set $to (i32.xor (local.get $to) (i32.const 16)))
        (local.set $from (i32.xor (local.get $from) (i32.const 16)))
        (v128.store (local.get $to)
          (i32x4.add (v128.load (local.get $to)) (i32x4.mul (local.get $conjugateSigns) (v128.load (local.get $from)))))
        (local.set $entry (i32.add (local.get $entry) (i32.const 8)))
        (br $next))))

  ;; Each lane of the target becomes the balanced residue of x + a·b.
  ;; The quotient by p is found in doubles, where adding 2^52 + 2^51 rounds it into the low word. The remainder is then
  ;; taken modulo 2^32, which is exact because it is small.
  (func (export "addProducts") (param $x i32) (param $a i32) (param $aStep i32) (param $b i32) (param $target i32) (param $end i32)
    (local $primes v128) (local $lowReciprocals v128) (local $highReciprocals v128) (local $quotients v128)
    (local.set $primes (v128.load (i32.const 0)))
    (local.set $lowReciprocals
      (f64x2.div (v128.const f64x2 1 1) (f64x2.convert_low_i32x4_s (v128.load64_zero (i32.const 0)))))
    (local.set $highReciprocals
      (f64x2.div (v128.const f64x2 1 1) (f64x2.convert_low_i32x4_s (v128.load64_zero (i32.const 8)))))
    (block $done
      (loop $next
        (br_if $done (i32.ge_u (local.get $target) (local.get $end)))
        (local.set $quotients
          (i8x16.shuffle 0 1 2 3 8 9 10 11 16 17 18 19 24 25 26 27
            (f64x2.add (v128.const f64x2 0x1.8p52 0x1.8p52)
              (f64x2.mul (local.get $lowReciprocals)
                (f64x2.add (f64x2.convert_low_i32x4_s (v128.load64_zero (local.get $x)))
                  (f64x2.mul (f64x2.convert_low_i32x4_s (v128.load64_zero (local.get $a)))
                    (f64x2.convert_low_i32x4_s (v128.load64_zero (local.get $b)))))))
            (f64x2.add (v128.const f64x2 0x1.8p52 0x1.8p52)
              (f64x2.mul (local.get $highReciprocals)
                (f64x2.add (f64x2.convert_low_i32x4_s (v128.load64_zero offset=8 (local.get $x)))
                  (f64x2.mul (f64x2.convert_low_i32x4_s (v128.load64_zero offset=8 (local.get $a)))
                    (f64x2.convert_low_i32x4_s (v128.load64_zero offset=8 (local.get $b)))))))))
        (v128.store (local.get $target)
          (i32x4.sub
            (i32x4.add (v128.load (local.get $x)) (i32x4.mul (v128.load (local.get $a)) (v128.load (local.get $b))))
            (i32x4.mul (local.get $quotients) (local.get $primes))))
        (local.set $x (i32.add (local.get $x) (i32.const 16)))
        (local.set $a (i32.add (local.get $a) (local.get $aStep)))
        (local.set $b (i32.add (local.get $b) (i32.const 16)))
        (local.set $target (i32.add (local.get $target) (i32.const 16)))
        (br $next))))

  (func (export "sumLanes") (param $slot i32) (param $end i32) (result i32)
    (local $low v128) (local $high v128) (local $any v128)
    (block $done
      (loop $next
        (br_if $done (i32.ge_u (local.get $slot) (local.get $end)))
        (local.set $any (v128.or (local.get $any) (v128.load (local.get $slot))))
        (local.set $low (f64x2.add (local.get $low) (f64x2.convert_low_i32x4_s (v128.load64_zero (local.get $slot)))))
        (local.set $high
          (f64x2.add (local.get $high) (f64x2.convert_low_i32x4_s (v128.load64_zero offset=8 (local.get $slot)))))
        (local.set $slot (i32.add (local.get $slot) (i32.const 16)))
        (br $next)))
    (v128.store (i32.const 32) (local.get $low))
    (v128.store (i32.const 48) (local.get $high))
    (v128.any_true (local.get $any))))
