var x = 1, log = [];
class B { static m() { return "b" } }
class A extends B { static a = log.push("a"); static { var x = 2; log.push(x, this === A, super.m(), this.a, this.c, new.target); this.f = () => x; } static c = 3; static {} }
console.log(log, x, A.f(), A.c, Object.keys(A));
