spark: 4.3.0
cases:
- name: int-and-float-arithmetic
  python: |
    a, b, c = 7, 2, 2.0
    print(a / b, a // b, a % b, -a // b, -a % b, a % -b, a ** b, b ** -1, 4 / b)
    print(a + c, a * c, a // c, a % c, -a // c, c ** b, 1., .5, 1e3, 1_000, 1.e2, 0xff, 0o17, 0b11)
    print(0.1 + 0.2, 1e16, 1e-5, 1e15 * 10, -0.0, 0 * -1, 3 * 1.0, True + True, 10 ** -5, 2 ** 0.5)
    print(divmod(-7, 2), divmod(7.5, 2), abs(-2.0), abs(-2), pow(2, 10), pow(3, 4, 5), -2 ** 2, ~5, 6 & 3, 6 | 3, 6 ^ 3, 1 << 40, -9 >> 1)
  stdout: |
    3.5 3 1 -4 1 -1 49 0.5 2.0
    9.0 14.0 3.0 1.0 -4.0 4.0 1.0 0.5 1000.0 1000 100.0 255 15 3
    0.30000000000000004 1e+16 1e-05 1e+16 -0.0 0 3.0 2 1e-05 1.4142135623730951
    (-4, 1) (3.0, 1.5) 2.0 2 1024 1 -4 -6 2 7 5 1099511627776 -5
- name: floats-keep-their-type-through-variables
  python: |
    total = 0
    for x in [0.5, 1.5]:
        total += x
    rate = 2.0
    rate *= 3
    def half(v):
        return v / 2
    def same(v):
        return v
    mixed = 1
    mixed = mixed * 1.0
    print(total, rate, half(4), same(1.0), same(1), mixed, [rate, 1], {"r": rate}, (rate,), f"{rate}", str(rate))
    print(1.0 if rate > 1 else 1, 0 or 2.0, max(1, 2.0), min([3.0, 4]), sum([1.5, 2.5]), float(3), float("4"), int(3.9), int(-3.9))
  stdout: |
    2.0 6.0 2.0 1.0 1 1.0 [6.0, 1] {'r': 6.0} (6.0,) 6.0 6.0
    1.0 2.0 2.0 3.0 4.0 3.0 4.0 3 -3
- name: big-integers
  python: |
    fact = 1
    for i in range(1, 26):
        fact *= i
    a, b = 0, 1
    for _ in range(100):
        a, b = b, a + b
    print(fact, a, 2 ** 64, 2 ** 53 + 1, 9007199254740993 - 2, fact // 10 ** 20, fact % 1000003, -fact, fact / 5)
    print(f"{fact:,}", len(str(fact)), int("123456789012345678901234567890") + 1, 2 ** 64 == 2.0 ** 64, int(1e20))
    spark.createDataFrame([(9223372036854775807,), (-9007199254740993,)], ["n"]).show()
  stdout: |+
    15511210043330985984000000 354224848179261915075 18446744073709551616 9007199254740993 9007199254740991 155112 630614 -15511210043330985984000000 3.1022420086661973e+24
    15,511,210,043,330,985,984,000,000 26 123456789012345678901234567891 True 100000000000000000000
    +-------------------+
    |                  n|
    +-------------------+
    |9223372036854775807|
    |  -9007199254740993|
    +-------------------+

- name: rounding
  python: |
    print(round(2.5), round(3.5), round(-0.5), round(2.675, 2), round(0.125, 2), round(1234, -2), round(1250, -2), round(2.0, 1))
    print(round(1234.567, -1), round(7), round(1e-7, 3), round(-1e-7, 3), round(number=1.26, ndigits=1))
  stdout: |
    2 4 0 2.67 0.12 1200 1200 2.0
    1230.0 7 0.0 -0.0 1.3
- name: truthiness
  python: |
    for value in [0, 0.0, "", [], (), {}, set(), None, 1, "0", [0], {"a": 0}, float("nan"), range(0)]:
        print(bool(value), not value, value or "fallback", value and "second")
    items = []
    while not items:
        items.append(1)
    print("yes" if items else "no")
  stdout: |
    False True fallback 0
    False True fallback 0.0
    False True fallback 
    False True fallback []
    False True fallback ()
    False True fallback {}
    False True fallback set()
    False True fallback None
    True False 1 second
    True False 0 second
    True False [0] second
    True False {'a': 0} second
    True False nan second
    False True fallback range(0, 0)
    yes
- name: comparisons
  python: |
    x = 5
    def noisy():
        print("once")
        return 3
    print(1 < x < 10, 1 < noisy() <= 3, 10 > x > 7, 1 == 1.0, "a" < "b", [1, 2] < [1, 3], (1, "b") > (1, "a"), [1] == [1], (1,) == [1])
    print({"a": 1} == {"a": 1.0}, {1, 2} == {2, 1}, None is None, x is not None, "1" == 1, not x == 5 or x > 1, not x in [1] and x)
    print(2 in [1, 2], "ell" in "hello", "k" in {"k": 1}, (1, 2) in [(1, 2)], 3 not in range(3), 1.0 in {1})
  stdout: |
    once
    True True False True True True True True False
    True True True True False True 5
    True True True True True True
- name: indexing-and-slices
  python: |
    xs = [0, 1, 2, 3, 4, 5]
    text = "héllo😀!"
    print(xs[-1], xs[1:3], xs[:-2], xs[::2], xs[::-1], xs[4:1:-1], xs[10:], xs[-10:2], (1, 2, 3)[1:], xs[:])
    print(text[0], text[-2], text[1:4], text[::-1], len(text), text.find("!"))
    xs[1:3] = ["a"]
    xs[-1] = 9.0
    del xs[0]
    print(xs)
  stdout: |
    5 [1, 2] [0, 1, 2, 3] [0, 2, 4] [5, 4, 3, 2, 1, 0] [4, 3, 2] [] [0, 1] (2, 3) [0, 1, 2, 3, 4, 5]
    h 😀 éll !😀olléh 7 6
    ['a', 3, 4, 9.0]
- name: unpacking
  python: |
    a, (b, c), *rest = 1, (2, 3), 4, 5
    first, *middle, last = "abcd"
    a, b = b, a
    x = y = []
    x.append(1)
    pair = [1, 2]
    pair[0], pair[1] = pair[1], pair[0]
    _, _, third = range(3)
    print(a, b, c, rest, first, middle, last, y, pair, third, [*rest, *"xy"], (*pair, 0), {**{"a": 1}, "b": 2})
    for i, (k, v) in enumerate({"p": 1, "q": 2.0}.items(), start=1):
        print(i, k, v)
  stdout: |
    2 1 3 [4, 5] a ['b', 'c'] d [1] [2, 1] 2 [4, 5, 'x', 'y'] (2, 1, 0) {'a': 1, 'b': 2}
    1 p 1
    2 q 2.0
- name: comprehensions
  python: |
    print([x * x for x in range(6) if x % 2], [(x, y) for x in range(3) for y in range(x)], [[r * c for c in (1, 2)] for r in (1, 2.0)])
    print({k: len(k) for k in ["a", "bb"]}, {x % 3 for x in range(10)}, sum(x for x in range(5)), {v: k for k, v in {"a": 2, "b": 1}.items()})
    print([y for x in [1, 2, 3] if (y := x * 2) > 2], ["even" if n % 2 == 0 else "odd" for n in range(3)])
    seen = set()
    print([x for x in [3, 1, 3, 2, 1] if not (x in seen or seen.add(x))])
    x = "outer"
    print([x for x in "ab"], x)
  stdout: |
    [1, 9, 25] [(1, 0), (2, 0), (2, 1)] [[1, 2], [2.0, 4.0]]
    {'a': 1, 'bb': 2} {0, 1, 2} 10 {2: 'a', 1: 'b'}
    [4, 6] ['even', 'odd', 'even']
    [3, 1, 2]
    ['a', 'b'] outer
- name: generators
  python: |
    def countdown(n):
        while n > 0:
            yield n
            n -= 1
        yield from "go"
    steps = countdown(3)
    print(next(steps), list(steps), next(steps, "done"))
    def naturals():
        n = 0
        while True:
            yield n
            n += 1
    print(next(n for n in naturals() if n * n > 50), any(n > 3 for n in naturals()))
    lazy = (c.upper() for c in "abc")
    for c in lazy:
        break
    print(c, list(lazy), list(lazy))
    it = iter([1, 2, 3, 4])
    print(list(zip(it, it)))
  stdout: |
    3 [2, 1, 'g', 'o'] done
    8 True
    A ['B', 'C'] []
    [(1, 2), (3, 4)]
- name: default-and-keyword-arguments
  python: |
    def describe(name, size=1, unit="kg", scale=1.0):
        return f"{name}: {size * scale} {unit}"
    print(describe("a"), describe("b", 2), describe("c", unit="g"), describe(scale=2, name="d"), sep=" | ")
    def remember(item, bag=[]):
        bag.append(item)
        return bag
    remember(1)
    print(remember(2))
    table = {"f": describe}
    print(table["f"]("e", unit="t"))
    def nothing():
        pass
    print(nothing(), [nothing()])
  stdout: |
    a: 1.0 kg | b: 2.0 kg | c: 1.0 g | d: 2 kg
    [1, 2]
    e: 1.0 t
    None [None]
- name: star-arguments
  python: |
    def show(first, *args, flag=False, **kwargs):
        print(first, args, flag, kwargs)
    show(1)
    show(1, 2, 3, flag=True, z=1, a=2.0)
    show(*[1, 2], **{"flag": 1, "k": None})
    show({"a": 1}, {"flag": 2})
    def only(a, /, b, *, c):
        return a + b + c
    print(only(1, c=3, b=2), (lambda *xs: xs)(1, 2), (lambda a, b=2: a * b)(b=3, a=2))
  stdout: |
    1 () False {}
    1 (2, 3) True {'z': 1, 'a': 2.0}
    1 (2,) 1 {'k': None}
    {'a': 1} ({'flag': 2},) False {}
    6 (1, 2) 6
- name: wrong-arguments
  python: |
    def f(a, b, c=1):
        return a
    for attempt in [lambda: f(1), lambda: f(), lambda: f(1, 2, d=3), lambda: f(1, 2, a=3)]:
        try:
            attempt()
        except TypeError as e:
            print(e)
  stdout: |
    f() missing 1 required positional argument: 'b'
    f() missing 2 required positional arguments: 'a' and 'b'
    f() got an unexpected keyword argument 'd'
    f() got multiple values for argument 'a'
- name: closures-and-scope
  python: |
    count = 0
    def bump(by=1):
        global count
        count += by
    def counter():
        n = 0
        def step():
            nonlocal n
            n += 1
            return n
        return step
    bump(); bump(0.5); bump(0.5)
    step = counter()
    print(count, step(), step())
    late = [lambda: i for i in range(3)]
    early = [lambda i=i: i for i in range(3)]
    fs = []
    for j in range(2):
        fs.append(lambda: j)
    print([f() for f in late], [f() for f in early], [f() for f in fs], j)
    def uses_later():
        return later * 2
    later = 21
    print(uses_later())
  stdout: |
    2.0 1 2
    [2, 2, 2] [0, 1, 2] [1, 1] 1
    42
- name: recursion-and-decorators
  python: |
    import functools
    def traced(fn):
        @functools.wraps(fn)
        def wrapper(*args, **kwargs):
            print("calling", fn.__name__, args, kwargs)
            return fn(*args, **kwargs)
        return wrapper
    @traced
    def scale(x, by=2):
        return x * by
    @functools.lru_cache(maxsize=None)
    def fib(n):
        return n if n < 2 else fib(n - 1) + fib(n - 2)
    def is_even(n):
        return n == 0 or is_odd(n - 1)
    def is_odd(n):
        return n != 0 and is_even(n - 1)
    print(scale(1.5, by=4), scale.__name__, fib(90), is_even(10))
  stdout: |
    calling scale (1.5,) {'by': 4}
    6.0 scale 2880067194370816120 True
- name: rebinding-names
  python: |
    value = 1
    value = str(value) + "x"
    value = [value] * 2
    print(value, sum([1, 2]), max(1, 2))
    sum = 10
    max = lambda *xs: "mine"
    list = {"a": 1}
    print(sum, max(1, 2), list)
    if sum > 5:
        label = "big"
    else:
        label = 0.0
    def f():
        return 1
    def f():
        return 2
    print(label, f())
    del label
    try:
        print(label)
    except NameError as e:
        print(e)
  stdout: |
    ['1x', '1x'] 3 2
    10 mine {'a': 1}
    big 2
    name 'label' is not defined
- name: names-reserved-in-javascript
  python: |
    new, var, default, this, function, null, let, const, arguments, undefined, NaN, Math, eval = range(13)
    def switch(case, delete=1, typeof=2):
        return case + delete + typeof
    new_ = "kept apart"
    add, getitem, F, tuple_ = 1, 2, 3, 4
    print(new, new_, var, default, this, function, null, let, const, arguments, undefined, NaN, Math, eval, switch(1, typeof=5))
    print([1.5, 2][0] + add, getitem, F, tuple_, {"constructor": 1, "__proto__": 2, "toString": 3}, {"a": 1}.get("constructor"))
  stdout: |
    0 kept apart 1 2 3 4 5 6 7 8 9 10 11 12 7
    2.5 2 3 4 {'constructor': 1, '__proto__': 2, 'toString': 3} None
- name: loops
  python: |
    for n in range(2, 8):
        for d in range(2, n):
            if n % d == 0:
                break
        else:
            print(n, "is prime")
    i = 0
    while i < 10:
        i += 3
        if i == 6:
            continue
        print(i, end=" ")
    else:
        print("end")
    for a, b in zip("ab", reversed([1, 2])):
        print(a, b)
    print(n, list(range(10, 0, -3)), range(3), len(range(0, 10 ** 9, 7)))
  stdout: |
    2 is prime
    3 is prime
    5 is prime
    7 is prime
    3 9 12 end
    a 2
    b 1
    7 [10, 7, 4, 1] range(0, 3) 142857143
- name: exceptions
  python: |
    def attempt(action):
        try:
            result = action()
        except (KeyError, IndexError) as e:
            print("lookup", type(e).__name__, e)
        except ArithmeticError as e:
            print("arithmetic", repr(e))
        except Exception as e:
            print(type(e).__name__, e.args)
        else:
            print("fine", result)
        finally:
            print("-")
    for action in [lambda: {}["k"], lambda: [1][3], lambda: 1 / 0, lambda: 1.0 // 0, lambda: int("x"), lambda: "a" + 1, lambda: None.size,
                   lambda: 1 + "a", lambda: len(3), lambda: [1] < "a", lambda: float("1,5"), lambda: missing, lambda: 2]:
        attempt(action)
  stdout: |
    lookup KeyError 'k'
    -
    lookup IndexError list index out of range
    -
    arithmetic ZeroDivisionError('division by zero')
    -
    arithmetic ZeroDivisionError('float floor division by zero')
    -
    ValueError ("invalid literal for int() with base 10: 'x'",)
    -
    TypeError ('can only concatenate str (not "int") to str',)
    -
    AttributeError ("'NoneType' object has no attribute 'size'",)
    -
    TypeError ("unsupported operand type(s) for +: 'int' and 'str'",)
    -
    TypeError ("object of type 'int' has no len()",)
    -
    TypeError ("'<' not supported between instances of 'list' and 'str'",)
    -
    ValueError ("could not convert string to float: '1,5'",)
    -
    NameError ("name 'missing' is not defined",)
    -
    fine 2
    -
- name: raising
  python: |
    class QuotaError(ValueError):
        def __init__(self, used, limit=3):
            super().__init__(f"{used} is over {limit}")
            self.used = used
    class Plain(Exception):
        pass
    try:
        try:
            raise QuotaError(5, limit=4)
        except ValueError as e:
            print(type(e).__name__, e, e.used, isinstance(e, QuotaError))
            raise Plain("wrapped") from e
    except Plain as e:
        print(repr(e), e.__cause__)
    try:
        assert 1 > 2, "no"
    except AssertionError as e:
        print("assert", e)
    try:
        try:
            a, b = [1, 2, 3]
        except ValueError:
            raise
    except Exception as e:
        print(e)
    raise RuntimeError("the end")
  stdout: |
    QuotaError 5 is over 4 5 True
    Plain('wrapped') 5 is over 4
    assert no
    too many values to unpack (expected 2)
  error:
    class: RuntimeError
- name: classes
  python: |
    class Shape:
        sides = 0
        made = 0
        def __init__(self, name, size=1.0):
            self.name = name
            self.size = size
            Shape.made += 1
        def area(self):
            return self.size ** 2
        @property
        def label(self):
            return f"{self.name}/{self.sides}"
        @staticmethod
        def unit():
            return "cm"
        @classmethod
        def named(cls, name):
            return cls(name, size=3)
        def __repr__(self):
            return f"{type(self).__name__}({self.name!r})"
    class Triangle(Shape):
        sides = 3
        def area(self):
            return super().area() / 2
        def scaled(self, factors):
            return [self.size * f for f in factors], (lambda: self.name)()
    shapes = [Shape("s"), Triangle("t", size=2), Triangle.named("n")]
    print(shapes, [s.area() for s in shapes], shapes[1].label, Shape.made, shapes[0].unit(), shapes[1].scaled([1, 0.5]))
    print(isinstance(shapes[1], Shape), issubclass(Triangle, Shape), type(shapes[2]) is Triangle, vars(shapes[0]), hasattr(shapes[0], "x"), Shape)
  stdout: |
    [Shape('s'), Triangle('t'), Triangle('n')] [1.0, 2.0, 4.5] t/3 3 cm ([2, 1.0], 't')
    True True True {'name': 's', 'size': 1.0} False <class '__main__.Shape'>
- name: special-methods
  python: |
    class Money:
        def __init__(self, amount):
            self.amount = amount
        def __add__(self, other):
            return Money(self.amount + other.amount)
        def __radd__(self, other):
            return Money(self.amount + other)
        def __eq__(self, other):
            return self.amount == other.amount
        def __lt__(self, other):
            return self.amount < other.amount
        def __str__(self):
            return f"${self.amount:.2f}"
    class Bag:
        def __init__(self, *items):
            self.items = list(items)
        def __len__(self):
            return len(self.items)
        def __getitem__(self, i):
            return self.items[i]
        def __iter__(self):
            return iter(self.items)
        def count(self):
            return "own count"
    bag = Bag(Money(2), Money(1))
    print(sum(bag), min(bag), bag[0] == Money(2), bag[0] != Money(2), bag[0] > bag[1], len(bag), bool(Bag()), Money(1) in bag, bag.count())
  stdout: |
    $3.00 $1.00 True False True 2 False True own count
- name: with-statements
  python: |
    from contextlib import contextmanager
    class Guard:
        def __init__(self, name, swallows=False):
            self.name, self.swallows = name, swallows
        def __enter__(self):
            print("enter", self.name)
            return self
        def __exit__(self, kind, error, trace):
            print("exit", self.name, kind and kind.__name__)
            return self.swallows
    @contextmanager
    def section(title):
        print("<", title)
        try:
            yield len(title)
        finally:
            print(">", title)
    def early():
        with Guard("a") as a, Guard("b"):
            return a.name
    print(early())
    with Guard("c", swallows=True):
        with section("inner") as n:
            print(n)
            raise KeyError("x")
  stdout: |
    enter a
    enter b
    exit b None
    exit a None
    a
    enter c
    < inner
    5
    > inner
    exit c KeyError
- name: dataclasses-and-named-tuples
  python: |
    from collections import namedtuple
    from dataclasses import dataclass, field, asdict
    from typing import List, NamedTuple, Optional
    @dataclass
    class Item:
        name: str
        price: float = 1.0
        tags: List[str] = field(default_factory=list)
    class Pair(NamedTuple):
        left: int
        right: Optional[int] = None
    Point = namedtuple("Point", "x y")
    item, point = Item("pen", tags=["a"]), Point(1, y=2.0)
    x, y = point
    print(item, item == Item("pen", 1.0, ["a"]), asdict(Item("ink")), Pair(1), point, point.y, point[0], x, point._replace(x=5), point._asdict())
  stdout: |
    Item(name='pen', price=1.0, tags=['a']) True {'name': 'ink', 'price': 1.0, 'tags': []} Pair(left=1, right=None) Point(x=1, y=2.0) 2.0 1 1 Point(x=5, y=2.0) {'x': 1, 'y': 2.0}
- name: f-strings
  python: |
    name, n, x, width = "Ada", 1234567, 3.14159, 8
    print(f"{name!r:>8}|{name:<6}|{name:*^7}|{n:,}|{n:_}|{n:>+12,d}|{n:#x}|{n:e}|{5:03}|{5:b}|{-5:05d}")
    print(f"{x:.2f}|{x:{width}.3f}|{x:10.3e}|{x:.3}|{x:g}|{0.256:.1%}|{2.5:.0f}|{1e6:,.2f}|{100.0:.3}|{x:<8.1f}|{1234.5:010,.1f}|{2.0:5}")
    print(f"{n=} {x = :.1f} {{braces}} {name.upper()} {[1, 2.0]} {None} {True} {'a' if n else 'b'} {float('nan'):.2f} {n / 1:g}")
    print(f"`tick` ${name} ${{x}} \\ " 'and "more"' f'{n % 10}', rf"\d{n}")
  stdout: |2
       'Ada'|Ada   |**Ada**|1,234,567|1_234_567|  +1,234,567|0x12d687|1.234567e+06|005|101|-0005
    3.14|   3.142| 3.142e+00|3.14|3.14159|25.6%|2|1,000,000.00|1e+02|3.1     |0,001,234.5|  2.0
    n=1234567 x = 3.1 {braces} ADA [1, 2.0] None True a nan 1.23457e+06
    `tick` $Ada ${x} \ and "more"7 \d1234567
- name: percent-and-format
  python: |
    print("%s is %d, %5.2f%% %r|%-5s|%5s|%05d|%+d|%x|%e|%.3s" % ("a", 3.9, 12.345, "q", "l", "r", 42, 1, 255, 1234.5, "abcdef"))
    print("%(a)s %(b).1f" % {"a": [1.0], "b": 2}, "%s" % 1.0, "%s" % [1, 2], "%s %s" % (None, (1,)))
    print("{} {}".format(1, 2.0), "{1}{0}{1}".format("a", "b"), "{k:>4}|{v[0]}|{d[x]}|{!r}".format("s", k="k", v=[7], d={"x": 1.0}))
    print("{:{w}.{p}f} {{}}".format(2.5, w=7, p=2), format(12.5, "08.2f"), format(True), "{:>6}".format(True))
  stdout: |
    a is 3, 12.35% 'q'|l    |    r|00042|+1|ff|1.234500e+03|abc
    [1.0] 2.0 1.0 [1, 2] None (1,)
    1 2.0 bab    k|7|1.0|'s'
       2.50 {} 00012.50 True      1
- name: string-literals
  python: |
    print('it\'s', "tab\t|", "\x41\u00e9\101", r"a\nb", "a" "b", """two
    lines */ // ${x} `q` </script>""", "back\\slash", "joined \
    here", b"by\x00tes", ["it's", 'say "hi"', "both ' \"", "new\nline", "é"])
  stdout: |
    it's tab	| AéA a\nb ab two
    lines */ // ${x} `q` </script> back\slash joined here b'by\x00tes' ["it's", 'say "hi"', 'both \' "', 'new\nline', 'é']
- name: string-methods
  python: |
    s = "  Hello, wide World  "
    print([s.strip(), s.lstrip(), s.rstrip(), s.strip(" Hd"), s.lower(), s.title(), s.swapcase(), s.strip().capitalize()])
    print(s.split(), s.split(","), "a,b,c".split(",", 1), "a b c".rsplit(" ", 1), "a  b c".split(maxsplit=1), "a\nb\n".splitlines(), "k=v=w".partition("="))
    print(s.replace("l", "$&"), s.replace("l", "L", 2), s.find("w"), s.rfind("o"), s.count("l"), s.index("H"), "-".join(["a", "b"]), "".join(reversed("abc")))
    print("7".zfill(3), "-7".zfill(4), "a".center(4, "*"), "ab".center(5, "*"), "a".ljust(3, "."), "a".rjust(3), "ab" * 2, 2 * "-", "x.csv".endswith((".csv", ".tsv")))
    print("12".isdigit(), "a1".isalpha(), "a1".isalnum(), " ".isspace(), "AB".isupper(), "pre_x".removeprefix("pre_"), "é".encode(), ord("a"), chr(98))
  stdout: |
    ['Hello, wide World', 'Hello, wide World  ', '  Hello, wide World', 'ello, wide Worl', '  hello, wide world  ', '  Hello, Wide World  ', '  hELLO, WIDE wORLD  ', 'Hello, wide world']
    ['Hello,', 'wide', 'World'] ['  Hello', ' wide World  '] ['a', 'b,c'] ['a b', 'c'] ['a', 'b c'] ['a', 'b'] ('k', '=', 'v=w')
      He$&$&o, wide Wor$&d     HeLLo, wide World   9 15 3 2 a-b cba
    007 -007 *a** **ab* a..   a abab -- True
    True False True True True x b'\xc3\xa9' 97 b
- name: list-methods
  python: |
    xs = [3, 1, 2]
    xs.append(1.0)
    xs.extend((5, 4))
    xs.insert(0, 9)
    xs.remove(1)
    print(xs, xs.pop(), xs.pop(0), xs.index(2), xs.count(1))
    alias = xs
    xs += [0]
    xs.sort(reverse=True)
    ys = xs + ["a"]
    ys.reverse()
    print(alias, ys, [0] * 3, xs.copy() == xs, sorted(["b", "A", "c"], key=str.lower), sorted([10, 9, 100]), sorted([(2, "a"), (1, "z"), (2, "A")]))
    names = ["a"]
    names.append(2.0)
    print([f"{n}" for n in names], sorted(["bb", "a", "cc"], key=len, reverse=True))
  stdout: |
    [3, 2, 1.0, 5] 4 9 1 1
    [5, 3, 2, 1.0, 0] ['a', 0, 1.0, 2, 3, 5] [0, 0, 0] True ['A', 'b', 'c'] [9, 10, 100] [(1, 'z'), (2, 'A'), (2, 'a')]
    ['a', '2.0'] ['bb', 'cc', 'a']
- name: dict-methods
  python: |
    d = {"b": 1, "a": 2.0}
    d["10"] = 3
    d[2] = "two"
    d[(1, 2)] = None
    d.update({"b": 0}, z=1)
    d.setdefault("list", []).append(1)
    print(d, d.get("x"), d.get("x", 0), d.pop("z"), d[2.0], d[(1, 2)], len(d))
    del d["list"]
    print(d.keys(), list(d.values()), d.items(), dict(zip("ab", [1, 2])), dict(a=1) | {"c": 3}, dict.fromkeys("xy", 0), {2: "b", 1: "a"})
    counts = {}
    for word in "b a b c b".split():
        counts[word] = counts.get(word, 0) + 1
    counts["a"] += 1
    print(max(counts, key=counts.get), sorted(counts.items(), key=lambda kv: (-kv[1], kv[0])))
  stdout: |
    {'b': 0, 'a': 2.0, '10': 3, 2: 'two', (1, 2): None, 'list': [1]} None 0 1 two None 6
    dict_keys(['b', 'a', '10', 2, (1, 2)]) [0, 2.0, 3, 'two', None] dict_items([('b', 0), ('a', 2.0), ('10', 3), (2, 'two'), ((1, 2), None)]) {'a': 1, 'b': 2} {'a': 1, 'c': 3} {'x': 0, 'y': 0} {2: 'b', 1: 'a'}
    b [('b', 3), ('a', 2), ('c', 1)]
- name: sets
  python: |
    a, b = {1, 2, 3}, set([3, 4, 4.0])
    print(a | b, a & b, a - b, a ^ b, a <= a, a < a, a.issubset(range(5)), set(), len({(1, 2), (1, 2)}), set([100, 7, 42, 9, 1000, 16]))
    a.add(0)
    a.discard(9)
    a |= {8}
    print(a, sorted(set("banana")), frozenset([1]), {"x": 1, "y": 2}.keys() - {"x"})
  stdout: |
    {1, 2, 3, 4} {3} {1, 2} {1, 2, 4} True False True set() 1 {100, 7, 1000, 9, 42, 16}
    {0, 1, 2, 3, 8} ['a', 'b', 'n'] frozenset({1}) {'y'}
- name: builtins
  python: |
    print(list(map(str, [1, 2.0])), list(map(lambda a, b: a * b, [1, 2], [3, 4])), list(filter(None, [0, 1, "", "a"])), list(zip(*[(1, "a"), (2, "b")])))
    print(min("b", "a"), max([], default=None), max(["a", "ccc"], key=len), sum([[1], [2]], []), all([]), any([0, ""]), list(enumerate("ab")), tuple([1]), list("ab"))
    print(type(1), type(1.0), type("a").__name__, type([]), type(None), type({}) == dict, type(()), type(True))
    print(isinstance(1.0, float), isinstance(1, float), isinstance(True, int), isinstance("a", (int, str)), int("ff", 16), int(" -7 "), bin(5), hex(255), str(None), repr("a"))
    print(1, 2, sep="", end="!\n")
    print({"sep": "-"})
    print()
  stdout: |+
    ['1', '2.0'] [3, 8] [1, 'a'] [(1, 2), ('a', 'b')]
    a None ccc [1, 2] True False [(0, 'a'), (1, 'b')] (1,) ['a', 'b']
    <class 'int'> <class 'float'> str <class 'list'> <class 'NoneType'> True <class 'tuple'> <class 'bool'>
    True False True True 255 -7 0b101 0xff None 'a'
    12!
    {'sep': '-'}

- name: imports
  python: |
    import math as m, os.path
    import datetime
    from math import floor as down, pi
    from functools import *
    from pyspark.sql.functions import pandas_udf, PandasUDFType
    import pyspark.sql.functions
    import pyspark
    from pyspark import sql
    def local():
        from math import sqrt
        return sqrt(16)
    print(m.ceil(1.2), down(pi), local(), reduce(lambda a, b: a * b, [1, 2, 3.0]), os.path.join("a", "b"), datetime.date(2024, 1, 2))
    print(pyspark.sql.functions.col("a"), sql.Row(a=1))
  stdout: |
    2 3 4.0 6.0 a/b 2024-01-02
    Column<'a'> Row(a=1)
- name: math-module
  python: |
    import math
    print(math.sqrt(9), math.floor(-1.5), math.log(8, 2), math.log10(1000), math.exp(0), math.pow(2, 3), math.factorial(21), math.gcd(12, 18), math.comb(5, 2))
    print(math.isnan(math.nan), math.inf, -math.inf, math.isclose(0.1 + 0.2, 0.3), math.fsum([0.1] * 10), math.hypot(3, 4), math.trunc(-2.7), round(math.e, 4))
    try:
        math.sqrt(-1)
    except ValueError as e:
        print(e)
  stdout: |
    3.0 -2 3.0 3.0 1.0 8.0 51090942171709440000 6 10
    True inf -inf True 1.0 5.0 -2 2.7183
    math domain error
- name: datetime-module
  python: |
    from datetime import date, datetime, timedelta, timezone
    d, t = date(2024, 2, 28), datetime(2024, 3, 10, 14, 5, 9, 120)
    print(d + timedelta(days=2), date(2024, 12, 25) - d, (d - date(2023, 1, 1)).days, t - timedelta(hours=15, minutes=0.5), d < date(2025, 1, 1), d == date(2024, 2, 28))
    print([d, t, timedelta(weeks=1, seconds=5)], d.year, t.minute, d.weekday(), t.date(), t.time(), t.isoformat(), d.replace(day=1), t.timestamp())
    print(t.strftime("%Y/%m/%d %H:%M:%S %a %b %j %I%p"), f"{d:%d %B %y}", datetime.strptime("03-Feb-2021 7:08", "%d-%b-%Y %H:%M"), date.fromisoformat("2020-01-31"))
    print(timedelta(hours=36) / timedelta(days=1), timedelta(minutes=90).total_seconds(), -timedelta(hours=1), datetime(2024, 1, 1, tzinfo=timezone.utc), isinstance(t, date))
    try:
        date(2023, 2, 29)
    except ValueError as e:
        print(e)
  stdout: |
    2024-03-01 301 days, 0:00:00 423 2024-03-09 23:04:39.000120 True True
    [datetime.date(2024, 2, 28), datetime.datetime(2024, 3, 10, 14, 5, 9, 120), datetime.timedelta(days=7, seconds=5)] 2024 5 2 2024-03-10 14:05:09.000120 2024-03-10T14:05:09.000120 2024-02-01 1710079509.00012
    2024/03/10 14:05:09 Sun Mar 070 02PM 28 February 24 2021-02-03 07:08:00 2020-01-31
    1.5 5400.0 -1 day, 23:00:00 2024-01-01 00:00:00+00:00 True
    day is out of range for month
- name: decimal-module
  python: |
    from decimal import Decimal, ROUND_HALF_UP
    price = Decimal("19.99")
    print(price * 3, price + 1, 1 - price, Decimal(1) / 3, Decimal("10") / 4, Decimal("1.00") / Decimal("0.5"), price // 3, price % 3, price ** 2, -price, [price])
    print(Decimal("2.665").quantize(Decimal("0.01")), Decimal("2.665").quantize(Decimal("0.01"), rounding=ROUND_HALF_UP), round(price, 1), round(price), float(price), int(price))
    print(sum([Decimal("0.1")] * 3), Decimal("1.0") == 1, price > 19.5, f"{price:,.1f}", Decimal(0.5), Decimal("1.500").normalize(), Decimal(2).sqrt())
  stdout: |
    59.97 20.99 -18.99 0.3333333333333333333333333333 2.5 2.0 6 1.99 399.6001 -19.99 [Decimal('19.99')]
    2.66 2.67 20.0 20 19.99 19
    0.3 True True 20.0 0.5 1.5 1.414213562373095048801688724
- name: collections-and-itertools
  python: |
    from collections import Counter, OrderedDict, defaultdict, deque
    import itertools as it
    import operator
    groups = defaultdict(list)
    for k, v in [("a", 1), ("b", 2), ("a", 3.0)]:
        groups[k].append(v)
    tally = Counter("abracadabra")
    tally.update("zz")
    recent = deque(maxlen=2)
    for i in range(4):
        recent.append(i)
    print(groups, dict(groups), tally, tally.most_common(2), tally["q"], OrderedDict(b=1), recent, sum(recent))
    print(list(it.chain([1], "a")), list(it.product("ab", [1, 2])), list(it.combinations(range(3), 2)), list(it.accumulate([1, 2, 3])), list(it.islice(it.count(5), 2)))
    print([(k, len(list(g))) for k, g in it.groupby("aabccc")], sorted([(1, "b"), (2, "a")], key=operator.itemgetter(1)), list(it.zip_longest("ab", "c")))
  stdout: |
    defaultdict(<class 'list'>, {'a': [1, 3.0], 'b': [2]}) {'a': [1, 3.0], 'b': [2]} Counter({'a': 5, 'b': 2, 'r': 2, 'z': 2, 'c': 1, 'd': 1}) [('a', 5), ('b', 2)] 0 OrderedDict([('b', 1)]) deque([2, 3], maxlen=2) 5
    [1, 'a'] [('a', 1), ('a', 2), ('b', 1), ('b', 2)] [(0, 1), (0, 2), (1, 2)] [1, 3, 6] [5, 6]
    [('a', 2), ('b', 1), ('c', 3)] [(2, 'a'), (1, 'b')] [('a', 'c'), ('b', None)]
- name: json-and-re
  python: |
    import json, re
    data = json.loads('{"b": 1.0, "2": [1, null, true], "big": 12345678901234567890, "s": "\\u00e9"}')
    print(data, json.dumps(data), json.dumps({"k": (1, 2), "a": {}}, indent=2, sort_keys=True))
    m = re.search(r"(?P<year>\d{4})-(\d\d)", "on 2024-03 or so")
    print(m.group(0), m.group("year"), m.groups(), m.span(), re.match(r"\d", "a1"), re.findall(r"\w+", "héllo, wor_ld"), re.split(r"[,;\s]+", "a, b;c"))
    print(re.sub(r"(\w)(\d)", r"\2\1", "a1 b2"), re.sub(r"[^a-z\_]", "_", "A b-c", flags=re.I), re.sub(r"\d+", lambda m: str(int(m[0]) * 2), "4 and 5"), bool(re.compile("^a.c$").match("abc")))
  stdout: |
    {'b': 1.0, '2': [1, None, True], 'big': 12345678901234567890, 's': 'é'} {"b": 1.0, "2": [1, null, true], "big": 12345678901234567890, "s": "\u00e9"} {
      "a": {},
      "k": [
        1,
        2
      ]
    }
    2024-03 2024 ('2024', '03') (3, 10) None ['héllo', 'wor_ld'] ['a', 'b', 'c']
    1a 2b A_b_c 8 and 10 True
- name: seeded-random-numbers
  python: |
    import random
    import numpy as np
    random.seed(42)
    deck = list(range(6))
    random.shuffle(deck)
    print(deck, random.random(), random.randint(1, 100), random.choice("abc"), random.uniform(1, 2), random.sample(range(100), 3), random.sample("abcd", 2), random.choices("ab", [1, 3], k=3), round(random.gauss(0, 1), 10))
    np.random.seed(7)
    print(np.random.rand(2), np.random.randint(0, 10, size=4), np.random.randn(3), np.random.choice(["a", "b", "c"], 3), np.random.normal(10, 2, 2).round(2), np.random.permutation(4))
  stdout: |
    [3, 1, 2, 4, 0, 5] 0.24489185380347622 18 c 1.1024951761715074 [94, 69, 11] ['d', 'a'] ['a', 'a', 'b'] 0.6566365068
    [0.07630829 0.77991879] [3 3 7 7] [ 0.03282016  0.40751628 -0.78892303] ['c' 'a' 'c'] [10.   12.04] [2 1 3 0]
- name: statistics-and-pprint
  python: |
    import statistics as st
    from pprint import pprint
    xs = [2, 4, 4, 5, 10]
    print(st.mean(xs), st.mean([0.1, 0.2, 0.4]), st.median(xs), st.median([1, 3]), st.variance(xs), st.stdev(xs), st.mode(xs))
    pprint({"z": list(range(12)), "a": {"name": "a fairly long piece of text", "other": "another fairly long piece of text"}})
  stdout: |
    5 0.23333333333333334 4 2.0 9 3.0 4
    {'a': {'name': 'a fairly long piece of text',
           'other': 'another fairly long piece of text'},
     'z': [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}
- name: numpy-arrays
  python: |
    import numpy as np
    a = np.array([1, 2, 3, 4])
    f = np.array([1.5, np.nan, 10])
    print(a, a ** 2, a / 2, a * 1.0, 10 - a, a > 2, a[a > 2], a[::-1], a[0], f, f * 2, np.isnan(f), np.sqrt(a), np.array(["a", "bc"]))
    print(a.sum(), a.mean(), np.std(a), np.nanmean(f), np.median(a), np.percentile(a, [25, 50]), np.quantile(a, 0.9), a.tolist(), f.tolist(), len(a), a.shape, a.dtype)
    print(np.arange(3), np.arange(0, 1, 0.25), np.linspace(0, 1, 3), np.zeros(2), np.where(a > 1, a, 0), a.cumsum(), a.astype(float), np.array([1e-6, 1]))
    print(np.arange(6).reshape(2, 3), np.arange(6).reshape(2, 3).sum(axis=0), repr(a), repr(f), np.arange(40) * 100, sep="\n")
  stdout: |
    [1 2 3 4] [ 1  4  9 16] [0.5 1.  1.5 2. ] [1. 2. 3. 4.] [9 8 7 6] [False False  True  True] [3 4] [4 3 2 1] 1 [ 1.5  nan 10. ] [ 3. nan 20.] [False  True False] [1.         1.41421356 1.73205081 2.        ] ['a' 'bc']
    10 2.5 1.118033988749895 5.75 2.5 [1.75 2.5 ] 3.7 [1, 2, 3, 4] [1.5, nan, 10.0] 4 (4,) int64
    [0 1 2] [0.   0.25 0.5  0.75] [0.  0.5 1. ] [0. 0.] [0 2 3 4] [ 1  3  6 10] [1. 2. 3. 4.] [1.e-06 1.e+00]
    [[0 1 2]
     [3 4 5]]
    [3 5 7]
    array([1, 2, 3, 4])
    array([ 1.5,  nan, 10. ])
    [   0  100  200  300  400  500  600  700  800  900 1000 1100 1200 1300
     1400 1500 1600 1700 1800 1900 2000 2100 2200 2300 2400 2500 2600 2700
     2800 2900 3000 3100 3200 3300 3400 3500 3600 3700 3800 3900]
- name: text-files
  python: |
    import os, tempfile
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "notes.txt")
        with open(path, "w") as out:
            out.write("a,1\n")
            print("b,2", file=out)
        with open(path) as source:
            print([line.strip().split(",") for line in source], os.listdir(folder))
    print(os.path.exists(path))
    try:
        open("/no/such/file")
    except FileNotFoundError as e:
        print(e)
  stdout: |
    [['a', '1'], ['b', '2']] ['notes.txt']
    False
    [Errno 2] No such file or directory: '/no/such/file'
- name: match-statements
  python: |
    def kind(v):
        match v:
            case 0 | -1:
                return "low"
            case "a" as s:
                return s
            case None:
                return "none"
            case [x, *rest, y] if x > 1:
                return x, rest, y
            case (a, b):
                return a + b
            case str():
                return "text"
            case other:
                return other
    print([kind(v) for v in [0, -1, "a", None, [2, 3, 4.0], (1, 2), "zz", 2.0]])
  stdout: |
    ['low', 'low', 'a', 'none', (2, [3], 4.0), 3, 'text', 2.0]
- name: class-attributes
  python: |
    class Counter:
        name = "counter"
        step = 1
        double = step * 2
        def __init__(self):
            self.length = 0
            self.step += 1
        @property
        def total(self):
            return self.length
        @total.setter
        def total(self, n):
            self.length = n * 2
        def __call__(self, n):
            return n + self.step
    c = Counter()
    print(bool(c), c.step, Counter.step, c.double, c.name, Counter.__name__, c(1))
    c.total = 2.0
    print(c.total)
    try:
        c.missing
    except AttributeError as e:
        print(e)
  stdout: |
    True 2 1 2 counter Counter 3
    4.0
    'Counter' object has no attribute 'missing'
- name: aliases-and-evaluation-order
  python: |
    names = ["x"]
    alias = names
    alias.append(None)
    keys = iter("ab")
    tally = {"a": 0, "b": 0}
    tally[next(keys)] += 1
    print([f"{n}" for n in names], tally, [type(v) for v in (1, "a")], "a,b;c".center(9, "-"), "ab".translate(str.maketrans("a", "z", "b")))
  stdout: |
    ['x', 'None'] {'a': 1, 'b': 0} [<class 'int'>, <class 'str'>] --a,b;c-- z
- name: handlers-for-classes-in-variables
  python: |
    print([a for a, a in [(1, 2)]], [1 for _, _, _ in ["abc"]])
    errs = (KeyError, ValueError)
    for k in [KeyError, TypeError]:
        try:
            try: raise k("x")
            except errs: print("a")
        except: print("b")
    try:
        try: 1 / 0
        except ZeroDivisionError as e:
            try: [][0]
            except IndexError: pass
            raise
    except ArithmeticError as e: print(e)
    except Exception: pass
    def f():
        try: int("x")
        except ValueError as e: e = 5.0; return e
    print(f())
  stdout: |
    [2] [1]
    a
    b
    division by zero
    5.0
- name: paths
  python: |
    import os
    from pathlib import Path
    for text in ["/a/b/../c.tar.gz", "a//b/", ".", "", ".hidden", "/", "x.", "./a/./b.c"]:
        p = Path(text)
        print(repr(p), p.parts, repr(p.name), repr(p.stem), repr(p.suffix), p.parent, list(p.parents), p.is_absolute(), os.path.split(text), os.path.splitext(text), os.path.normpath(text))
    print("/x" / Path("a") / "b", Path("a") / "/b", Path("a/b.csv").with_suffix(".json"), Path("/a/b/c").relative_to("/a"), f"{Path('a')}/b", Path("a") == Path("./a"), Path("a") != Path("b"), {Path("a"): 1}[Path("a")], isinstance(p, Path), type(p).__name__)
  stdout: |
    PosixPath('/a/b/../c.tar.gz') ('/', 'a', 'b', '..', 'c.tar.gz') 'c.tar.gz' 'c.tar' '.gz' /a/b/.. [PosixPath('/a/b/..'), PosixPath('/a/b'), PosixPath('/a'), PosixPath('/')] True ('/a/b/..', 'c.tar.gz') ('/a/b/../c.tar', '.gz') /a/c.tar.gz
    PosixPath('a/b') ('a', 'b') 'b' 'b' '' a [PosixPath('a'), PosixPath('.')] False ('a//b', '') ('a//b/', '') a/b
    PosixPath('.') () '' '' '' . [] False ('', '.') ('.', '') .
    PosixPath('.') () '' '' '' . [] False ('', '') ('', '') .
    PosixPath('.hidden') ('.hidden',) '.hidden' '.hidden' '' . [PosixPath('.')] False ('', '.hidden') ('.hidden', '') .hidden
    PosixPath('/') ('/',) '' '' '' / [] True ('/', '') ('/', '') /
    PosixPath('x.') ('x.',) 'x.' 'x.' '' . [PosixPath('.')] False ('', 'x.') ('x', '.') x.
    PosixPath('a/b.c') ('a', 'b.c') 'b.c' 'b' '.c' a [PosixPath('a'), PosixPath('.')] False ('./a/.', 'b.c') ('./a/./b', '.c') a/b.c
    /x/a/b /b a/b.json b/c a/b True True 1 True PosixPath
- name: folders
  python: |
    import glob, os, shutil
    from pathlib import Path
    root = Path("$DIR") / "out"
    (root / "x" / "y").mkdir(parents=True, exist_ok=True)
    for name in ["a.csv", "x/b.csv", "x/y/c[1].json", ".d.csv"]: (root / name).write_text(name, encoding="utf-8")
    shutil.copy(root / "a.csv", root / "x")
    short = lambda paths: sorted(os.path.relpath(p, root) for p in paths)
    print(short(root.glob("*.csv")), short(root.rglob("*.csv")), short(root.iterdir()), sorted(root.glob("x/*"))[0].read_text())
    print(short(glob.glob(f"{root}/*")), short(glob.glob(f"{root}/**/*.*", recursive=True)), short(glob.glob(f"{root}/**/[!a].cs?")), glob.glob(f"{root}/none/*"))
    print([(os.path.basename(top), folders, sorted(files)) for top, folders, files in os.walk(root)])
    for action in [root.mkdir, (root / "none").read_text, lambda: shutil.rmtree(root / "a.csv"), lambda: shutil.rmtree(root / "none")]:
        try: action()
        except OSError as e: print(str(e)[:20])
    (root / "none").unlink(missing_ok=True); shutil.rmtree(root); print(root.exists())
  stdout: |
    ['.d.csv', 'a.csv'] ['.d.csv', 'a.csv', 'x/a.csv', 'x/b.csv'] ['.d.csv', 'a.csv', 'x'] a.csv
    ['a.csv', 'x'] ['a.csv', 'x/a.csv', 'x/b.csv', 'x/y/c[1].json'] ['x/b.csv'] []
    [('out', ['x'], ['.d.csv', 'a.csv']), ('x', ['y'], ['a.csv', 'b.csv']), ('y', [], ['c[1].json'])]
    [Errno 17] File exis
    [Errno 2] No such fi
    [Errno 20] Not a dir
    [Errno 2] No such fi
    False
- name: csv-module
  python: |
    import csv, io
    text = 'a,"b,""c""",d"e\r\n\n"two\nlines" x,,\n""\n1'
    print(list(csv.reader(io.StringIO(text))), list(csv.reader(["a;'b;c'"], delimiter=";", quotechar="'")))
    reader = csv.DictReader(["k,v", "a,1", "", "b", "c,2,3"]); print(reader.fieldnames, list(reader))
    with open("$DIR/a.csv", "w", newline="") as f:
        writer = csv.DictWriter(f, fieldnames=["k", "v"]); writer.writeheader(); writer.writerows([{"k": 'a,"b', "v": 2.0}, {"k": None}])
        csv.writer(f, delimiter="|", lineterminator="\n").writerows([[""], [1, True, "x|y"]])
    print(repr(open("$DIR/a.csv", newline="").read()))
    r = csv.reader(open("$DIR/a.csv")); print(next(r), len(list(r)))
  stdout: |
    [['a', 'b,"c"', 'd"e'], [], ['two\nlines x', '', ''], [''], ['1']] [['a', 'b;c']]
    ['k', 'v'] [{'k': 'a', 'v': '1'}, {'k': 'b', 'v': None}, {'k': 'c', 'v': '2', None: ['3']}]
    'k,v\r\n"a,""b",2.0\r\n,\r\n""\n1|True|"x|y"\n'
    ['k', 'v'] 4
- name: argparse-module
  python: |
    import argparse
    parser = argparse.ArgumentParser(description="Sales")
    parser.add_argument("source"); parser.add_argument("target", nargs="?", default="out")
    parser.add_argument("-n", "--top-n", type=int, default="3", help="rows")
    parser.add_argument("--mode", choices=["a", "b"]); parser.add_argument("--dry-run", action="store_true")
    parser.add_argument("--by", nargs="+", type=float); parser.add_argument("--tag", action="append", dest="tags")
    for words in ["in", "in o -n -5 --dry --by 1 2.5 --tag x --tag=y --mode=b", "", "in --mode c", "in -n x", "in --other", "a b c"]:
        try: print(parser.parse_args(words.split()))
        except SystemExit as e: print("exit", e)
    args, rest = parser.parse_known_args(["in", "--other"]); print(args.top_n, vars(args)["source"], rest)
  stdout: |
    Namespace(source='in', target='out', top_n=3, mode=None, dry_run=False, by=None, tags=None)
    Namespace(source='in', target='o', top_n=-5, mode='b', dry_run=True, by=[1.0, 2.5], tags=['x', 'y'])
    exit 2
    exit 2
    exit 2
    exit 2
    exit 2
    3 in ['--other']
- name: logging-module
  python: |
    import logging, sys, traceback
    log = logging.getLogger("sales"); log.setLevel(logging.INFO); log.propagate = False
    if not log.handlers:
        handler = logging.StreamHandler(sys.stdout); handler.setFormatter(logging.Formatter("%(levelname)-7s %(name)s: %(message)s")); log.addHandler(handler)
    child = logging.getLogger("sales.load")
    child.debug("hidden"); child.info("%d rows of %s", 3, "a"); log.warning("100%"); child.setLevel("ERROR"); child.warning("hidden")
    try: int("x")
    except ValueError: print(traceback.format_exc().splitlines()[-1])
    log.handlers.clear()
  stdout: |
    INFO    sales.load: 3 rows of a
    WARNING sales: 100%
    ValueError: invalid literal for int() with base 10: 'x'
- name: calendar-arithmetic
  python: |
    import time
    from datetime import date, datetime
    from dateutil.relativedelta import relativedelta
    print([date(2024, 1, 31) + relativedelta(months=n) for n in (1, -2, 13)], datetime(2024, 2, 29, 5) - relativedelta(years=1, days=1), date(2024, 1, 1) + relativedelta(hours=5))
    print(time.strftime("%F %r", time.gmtime(86399)), time.strptime("2024-03-01", "%Y-%m-%d").tm_yday, date(2021, 1, 3).isocalendar(), datetime(2020, 1, 1, 1, 2, 3, 456789).isoformat(" ", "milliseconds"))
  stdout: |
    [datetime.date(2024, 2, 29), datetime.date(2023, 11, 30), datetime.date(2025, 2, 28)] 2023-02-27 05:00:00 2024-01-01 05:00:00
    1970-01-01 11:59:59 PM 61 datetime.IsoCalendarDate(year=2020, week=53, weekday=7) 2020-01-01 01:02:03.456
- name: changes-in-place
  python: |
    import numpy as np
    s = {1,2}; s ^= {2,3}; l = [1]; m = l; l *= 2; print(s, m)
    a = np.arange(5); b = a[1:3]; b[0] = 9; print(a)
    b += 1; b *= 2; print(a)
    print(np.array([1,2,3]).astype(float).cumsum(), np.arange(6).reshape(2,3).sum(axis=1), np.arange(6).reshape(2,3).cumsum(axis=0))
    print(np.arange(6).reshape(2,3)[np.arange(6).reshape(2,3) > 2], np.sort(np.array([[3,1],[2,0]])))
    a = np.array([1, np.nan, 0]); print(np.argmax(a), np.sort(a), np.count_nonzero(a), np.average([1, 2], weights=[1, 3]))
  stdout: |
    {1, 3} [1, 1]
    [0 9 2 3 4]
    [ 0 20  6  3  4]
    [1. 3. 6.] [ 3 12] [[0 1 2]
     [3 5 7]]
    [3 4 5] [[1 3]
     [0 2]]
    1 [ 0.  1. nan] 2 1.75
- name: subclasses-of-dict
  python: |
    import collections
    c = collections.Counter("abracadabra"); print(c.most_common(n=2), c & collections.Counter("ab"), c.copy(), c["z"])
    d = collections.defaultdict(list); d["a"].append(1); e = d.copy(); e["b"].append(2); print(e, dict(d))
    od = collections.OrderedDict(a=1, b=2); od.move_to_end("b", last=False); print(od, od.popitem(last=False))
    dq = collections.deque([1,2,3], maxlen=3); dq.append(4); dq.extendleft([0]); print(dq, sum(dq)/len(dq), dq[0], list(dq))
  stdout: |
    [('a', 5), ('b', 2)] Counter({'a': 1, 'b': 1}) Counter({'a': 5, 'b': 2, 'r': 2, 'c': 1, 'd': 1}) 0
    defaultdict(<class 'list'>, {'a': [1], 'b': [2]}) {'a': [1]}
    OrderedDict([('a', 1)]) ('b', 2)
    deque([0, 2, 3], maxlen=3) 1.6666666666666667 0 [0, 2, 3]
- name: generators-of-random-numbers
  python: |
    import random
    import numpy as np
    rng = random.Random(7); print(rng.randint(1,100), rng.random())
    print([round(x, 12) for x in (rng.normalvariate(0, 1), rng.expovariate(2), rng.lognormvariate(0, 1))])
    np.random.seed(0); print(np.random.lognormal(0, 1, 2), np.random.standard_normal(2), np.random.random_sample(2))
    print(np.random.poisson(3, 6))
  stdout: |
    42 0.9478653606090632
    [-0.189587725875, 0.860951502948, 0.188456018812]
    [5.83603919 1.49205924] [0.97873798 2.2408932 ] [0.4236548  0.64589411]
    [6 2 0 7 3 3]
- name: encodings
  python: |
    print("é".encode("ascii", errors="ignore"), b"\xff".decode("utf-8", errors="replace"))
    try: b"\xff".decode()
    except ValueError: print("bad")
  stdout: |
    b'' �
    bad
- name: unusual-syntax
  python: |
    from dataclasses import dataclass
    from typing import Callable, List
    Steps = List[Callable[[int], int]]
    @dataclass
    class Table:
        name: str
        LIMIT = 5
    title = "Sales" \
        .upper() \

    print(f"{title:=^11}", {k: v for k, *v in ["abc"]}, Table("t"))
    print("{{{}}} {:>4} {n!r}".format(1.0, 2, n="x"), "{1}{0}".format(1, 2))
  stdout: |
    ===SALES=== {'a': ['b', 'c']} Table(name='t')
    {1.0}    2 'x' 21
- name: whitespace-and-line-ends
  python: |
    import re
    s = "\ufeff\x1c a b\x85"
    print(ascii([s.strip(), s.lstrip(), s.rstrip(), "\x1f a\ufeff".strip(), s.split(), s.split(None, 1), s.rsplit(None, 1), " a ".split(None, 0)]))
    print("\ufeff".isspace(), "\x1c\x85".isspace(), "".isspace(), int("\x85 7"))
    print(ascii(["a\vb\fc\x1cd\x85e\u2028f\r\n\ng\x1f".splitlines(), "a\r\n\nb\f".splitlines(True), "".splitlines()]))
    print(ascii([re.split(r"\s+", s), re.findall(r"\S+", s), re.findall(r"[\s,]", s), re.findall(r"[\s\S]", "\ufeff"), re.findall(r"\s", "\xa0 ", re.A)]))
    print(ascii([re.findall(r"\d+", "1\u0663 2"), re.findall(r"^\w+$", "a\rb\nc\r\nd", re.M), re.sub(r"\B", "-", "\xe9a b")]))
  stdout: |
    ['\ufeff\x1c a b', '\ufeff\x1c a b\x85', '\ufeff\x1c a b', 'a\ufeff', ['\ufeff', 'a', 'b'], ['\ufeff', 'a b\x85'], ['\ufeff\x1c a', 'b'], ['a ']]
    False True False 7
    [['a', 'b', 'c', 'd', 'e', 'f', '', 'g\x1f'], ['a\r\n', '\n', 'b\x0c'], []]
    [['\ufeff', 'a', 'b', ''], ['\ufeff', 'a', 'b'], ['\x1c', ' ', ' ', '\x85'], ['\ufeff'], [' ']]
    [['1\u0663', '2'], ['d'], '\xe9-a b']
- name: empty-separators
  python: |
    empty = ""
    for attempt in [lambda: "ab".split(empty), lambda: "ab".partition(empty), lambda: "ab".rpartition(empty), lambda: "a1".split(1), lambda: "a1".replace("1", 2), lambda: "a1".count(1), lambda: int("\ufeff1")]:
        try: print(attempt())
        except (ValueError, TypeError) as e: print(type(e).__name__)
    print(ascii("a\U0001f600".replace(empty, "-")), "a\U0001f600".count(empty))
  stdout: |
    ValueError
    ValueError
    ValueError
    TypeError
    TypeError
    TypeError
    ValueError
    '-a-\U0001f600-' 3
- name: none-is-not-a-missing-argument
  python: |
    import random
    def nothing(): pass
    def show(value=5): print(value)
    class Box:
        def empty(self): pass
        def show(self, value=5): print(value)
    show(nothing()); show(print(end="")); show(Box().empty()); show(random.seed(1))
    held = nothing()
    Box().show(held); Box().show(Box().empty())
    for result in [nothing(), [lambda: nothing()][0]()]: Box().show(result)
  stdout: |
    None
    None
    None
    None
    None
    None
    None
    None
- name: order-of-evaluation
  python: |
    def noted(text):
        print(text); return text
    def pair(a, b): return a + b
    print(pair(b=noted("b"), a=noted("a")))
    table = {}
    table[noted("key")] = noted("value")
    print(table)
  stdout: |
    b
    a
    ab
    value
    key
    {'key': 'value'}
- name: targets-of-with
  python: |
    from contextlib import contextmanager
    @contextmanager
    def giving(value): yield value
    class Box: pass
    box, table = Box(), {}
    with giving((1, 2.0)) as (a, b), giving([3, (4, 5), 6]) as [c, (d, e), *rest]:
        print(a, b, c, d, e, rest)
    with (giving(1) as box.value, giving(2) as table["k"]):
        print(box.value, table, "with t as (a, b), u as (c):")
  stdout: |
    1 2.0 3 4 5 [6]
    1 {'k': 2} with t as (a, b), u as (c):
- name: enums
  python: |
    import copy, json
    from enum import Enum, auto, unique
    @unique
    class Color(Enum):
        RED = auto()
        GREEN = 5
        BLUE = auto()
        def describe(self, prefix="a"): return f"{prefix} {self.name.lower()} {self is Color.RED}"
        @classmethod
        def parse(cls, text): return cls[text.upper()]
    print(Color, Color.RED, repr(Color.BLUE), list(Color), len(Color), Color(5), Color["RED"].value, Color(Color.RED), f"{Color.RED:>10}")
    print(Color.RED == 1, Color.RED == Color(1), Color.RED in Color, isinstance(Color.RED, Color), type(Color.RED).__name__, bool(Color.RED))
    print({Color.RED: 1}[Color(1)], Color.parse("blue").describe(prefix="the"), [c.value for c in Color], list(Color.__members__), copy.deepcopy([Color.RED])[0] is Color.RED)
    for attempt in [lambda: Color(2), lambda: Color["red"], lambda: Color.RED < Color.BLUE, lambda: json.dumps(Color.RED), lambda: setattr(Color.RED, "value", 2)]:
        try: attempt()
        except Exception as e: print(type(e).__name__, e)
    match Color(5):
        case Color.RED: print("red")
        case Color.GREEN: print("green")
    class Field(Enum):
        id = ("id", 1.0)
        name = ("name", 2.5)
        key = ("id", 1.0)
        def __init__(self, label, weight): self.weight = weight
        @classmethod
        def _missing_(cls, value): return cls.name
    print(list(Field), Field.key, Field.name.name, Field.id.weight, Field(0))
  stdout: |
    <enum 'Color'> Color.RED <Color.BLUE: 6> [<Color.RED: 1>, <Color.GREEN: 5>, <Color.BLUE: 6>] 3 Color.GREEN 1 Color.RED  Color.RED
    False True True True Color True
    1 the blue False [1, 5, 6] ['RED', 'GREEN', 'BLUE'] True
    ValueError 2 is not a valid Color
    KeyError 'red'
    TypeError '<' not supported between instances of 'Color' and 'Color'
    TypeError Object of type Color is not JSON serializable
    AttributeError <enum 'Enum'> cannot set attribute 'value'
    green
    [<Field.id: ('id', 1.0)>, <Field.name: ('name', 2.5)>] Field.id name 1.0 Field.name
- name: int-enums
  python: |
    import json
    import enum
    class Level(enum.IntEnum):
        NONE = 0
        LOW = enum.auto()
        HIGH = 3
    print(Level.HIGH, [Level.LOW], f"{Level.HIGH:03d} {Level.LOW}", Level.LOW + 1, 3 / Level.HIGH, -Level.LOW, Level.LOW < Level.HIGH, 3 == Level.HIGH, bool(Level.NONE))
    print(int(Level.HIGH), float(Level.LOW), isinstance(Level.LOW, int), json.dumps({"a": Level.LOW}), list(range(Level.HIGH)), "ab"[Level.LOW], max(Level), sum(Level), 3 in list(Level))
    print("%d %r" % (Level.LOW, Level.LOW))
    names = {Level.LOW: "low", 3: "high"}
    names[1] = "one"; names[Level.HIGH] = "three"
    print(names, names.get(Level.HIGH), 1 in names, 3 in {Level.HIGH}, len({1, Level.LOW}), sorted([Level.HIGH, 2, Level.LOW]))
    del names[1]; names[1] = "again"; print(names)
  stdout: |
    3 [<Level.LOW: 1>] 003 1 2 1.0 -1 True True False
    3 1.0 True {"a": 1} [0, 1, 2] b 3 4 True
    1 <Level.LOW: 1>
    {<Level.LOW: 1>: 'one', 3: 'three'} three True True 1 [<Level.LOW: 1>, 2, <Level.HIGH: 3>]
    {3: 'three', 1: 'again'}
- name: zoneinfo
  python: |
    from datetime import datetime, timedelta, timezone
    from zoneinfo import ZoneInfo
    paris = ZoneInfo("Europe/Paris")
    start = datetime(2024, 3, 30, 12, tzinfo=paris)
    later = start + timedelta(days=1)
    print(paris, repr(start), later, later - start, later - start.astimezone(timezone.utc), later.utcoffset(), later.timestamp(), later.tzinfo is ZoneInfo("Europe/Paris"))
    print(datetime(2024, 3, 31, 2, 30, tzinfo=paris).isoformat(), later.astimezone(ZoneInfo("Asia/Kolkata")).strftime("%H:%M %z"), datetime(1900, 1, 1, tzinfo=paris))
    first, second = [datetime(2024, 10, 27, hour, 30, tzinfo=timezone.utc).astimezone(paris) for hour in (0, 1)]
    print(first, second, first == second, second.fold, second.replace(minute=0), first.replace(fold=1), repr(second))
    print(datetime.fromtimestamp(0, tz=ZoneInfo("America/New_York")), datetime.fromtimestamp(0, ZoneInfo("UTC")).tzname())
    try: ZoneInfo("Europe/Nowhere")
    except KeyError as e: print(type(e).__name__, e)
  stdout: |
    Europe/Paris datetime.datetime(2024, 3, 30, 12, 0, tzinfo=zoneinfo.ZoneInfo(key='Europe/Paris')) 2024-03-31 12:00:00+02:00 1 day, 0:00:00 23:00:00 2:00:00 1711879200.0 True
    2024-03-31T02:30:00+01:00 15:30 +0530 1900-01-01 00:00:00+00:09:21
    2024-10-27 02:30:00+02:00 2024-10-27 02:30:00+01:00 True 1 2024-10-27 02:00:00+01:00 2024-10-27 02:30:00+01:00 datetime.datetime(2024, 10, 27, 2, 30, fold=1, tzinfo=zoneinfo.ZoneInfo(key='Europe/Paris'))
    1969-12-31 19:00:00-05:00 UTC
    ZoneInfoNotFoundError 'No time zone found with key Europe/Nowhere'
