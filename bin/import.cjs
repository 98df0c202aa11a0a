// The build turns every `import()` into a `require`, which cannot load all ES modules. This one stays real.
module.exports = (url) => import(url);
