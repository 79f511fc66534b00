const files = import.meta.glob<string>('../../../examples/*.graphql', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** It crosses the most services, so it shows best what the graph is for. */
const OPENING_EXAMPLE = '/concert-weather.graphql';

export const exampleTabs = Object.entries(files)
  .toSorted(([a], [b]) => Number(b.endsWith(OPENING_EXAMPLE)) - Number(a.endsWith(OPENING_EXAMPLE)))
  .map(([, query]) => ({ query }));
