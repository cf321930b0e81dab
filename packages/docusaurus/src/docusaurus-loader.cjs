/** Changes nothing, but makes a page depend on its stamp, so that the bundler's cache and watcher know when it is stale. */
module.exports = function dependOnStamp(source) {
  this.addDependency(this.getOptions().stampFile(this.resourcePath));
  return source;
};
