/** What Nest injects the `EventStore` by. */
export const eventStoreToken = Symbol('EventStore');
