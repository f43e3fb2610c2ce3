// The one generator is imported alone, since the package's index brings six more.
declare module "seedrandom/lib/alea.js" {
  const alea: typeof import("seedrandom").alea;
  export default alea;
}
