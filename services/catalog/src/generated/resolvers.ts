// Generated from schema.graphql and src/models.ts by `npm run compose`. Do not edit.
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ArtistModel, PersonModel, SongModel, AlbumModel, PodcastModel, SongEdgeModel } from '../models.ts';
import type { Context } from '../context.ts';
export type Maybe<T> = T | null | undefined;
export type InputMaybe<T> = T | null | undefined;
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  Date: { input: string; output: string; }
};

export type Query = {
  readonly greet: Scalars['String']['output'];
  readonly storefronts: ReadonlyArray<Scalars['String']['output']>;
  readonly artists?: Maybe<ReadonlyArray<Artist>>;
  readonly songs?: Maybe<ReadonlyArray<Song>>;
  readonly albums?: Maybe<ReadonlyArray<Album>>;
  readonly audio?: Maybe<ReadonlyArray<Audio>>;
  readonly artist?: Maybe<Artist>;
  readonly song?: Maybe<Song>;
  readonly album?: Maybe<Album>;
  readonly catalogItem?: Maybe<CatalogItem>;
  readonly artistsByIds?: Maybe<ReadonlyArray<Maybe<Artist>>>;
  readonly songsByIds?: Maybe<ReadonlyArray<Maybe<Song>>>;
  readonly albumsByIds?: Maybe<ReadonlyArray<Maybe<Album>>>;
  readonly suggest?: Maybe<ReadonlyArray<CatalogItem>>;
  readonly topSongs?: Maybe<ReadonlyArray<Song>>;
  readonly topAlbums?: Maybe<ReadonlyArray<Album>>;
  readonly searchCatalog?: Maybe<CatalogConnection>;
};


export type QueryGreetArgs = {
  name?: InputMaybe<Scalars['String']['input']>;
};


export type QueryArtistsArgs = {
  name: Scalars['String']['input'];
  limit: Scalars['Int']['input'];
};


export type QuerySongsArgs = {
  name: Scalars['String']['input'];
  limit: Scalars['Int']['input'];
};


export type QueryAlbumsArgs = {
  name: Scalars['String']['input'];
  limit: Scalars['Int']['input'];
};


export type QueryAudioArgs = {
  name: Scalars['String']['input'];
  limit: Scalars['Int']['input'];
};


export type QueryArtistArgs = {
  id: Scalars['ID']['input'];
};


export type QuerySongArgs = {
  id: Scalars['ID']['input'];
};


export type QueryAlbumArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCatalogItemArgs = {
  id: Scalars['ID']['input'];
};


export type QueryArtistsByIdsArgs = {
  ids: ReadonlyArray<Scalars['ID']['input']>;
};


export type QuerySongsByIdsArgs = {
  ids: ReadonlyArray<Scalars['ID']['input']>;
};


export type QueryAlbumsByIdsArgs = {
  ids: ReadonlyArray<Scalars['ID']['input']>;
};


export type QuerySuggestArgs = {
  text: Scalars['String']['input'];
  limit: Scalars['Int']['input'];
};


export type QueryTopSongsArgs = {
  limit: Scalars['Int']['input'];
};


export type QueryTopAlbumsArgs = {
  limit: Scalars['Int']['input'];
};


export type QuerySearchCatalogArgs = {
  text: Scalars['String']['input'];
  kinds: ReadonlyArray<CatalogKind>;
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};

export type Artist = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly defaultName: Scalars['String']['output'];
  readonly defaultNameIfKnown?: Maybe<Scalars['String']['output']>;
  readonly url?: Maybe<Scalars['String']['output']>;
  readonly genre?: Maybe<Scalars['String']['output']>;
  readonly songs?: Maybe<ReadonlyArray<Song>>;
  readonly albums?: Maybe<ReadonlyArray<Album>>;
  readonly songFeed?: Maybe<SongConnection>;
  readonly albumFeed?: Maybe<AlbumConnection>;
  readonly relatedArtistIds?: Maybe<ReadonlyArray<Scalars['ID']['output']>>;
  readonly related?: Maybe<ReadonlyArray<Artist>>;
};


export type ArtistSongsArgs = {
  limit: Scalars['Int']['input'];
};


export type ArtistAlbumsArgs = {
  limit: Scalars['Int']['input'];
};


export type ArtistSongFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
  order: WorkOrder;
};


export type ArtistAlbumFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
  order: WorkOrder;
};


export type ArtistRelatedArgs = {
  limit: Scalars['Int']['input'];
};

export type WorkOrder =
  | 'STORE'
  | 'NEWEST';

export type Person = {
  readonly id: Scalars['ID']['output'];
  readonly followedArtistIds?: Maybe<ReadonlyArray<Scalars['ID']['output']>>;
  readonly newReleases?: Maybe<ReadonlyArray<Album>>;
};


export type PersonNewReleasesArgs = {
  limit: Scalars['Int']['input'];
};

export type Song = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly url?: Maybe<Scalars['String']['output']>;
  readonly genre?: Maybe<Scalars['String']['output']>;
  readonly artist?: Maybe<Artist>;
  readonly credit: Scalars['String']['output'];
  readonly defaultName: Scalars['String']['output'];
  readonly defaultCredit: Scalars['String']['output'];
  /** @deprecated Use `credit` or `artist.name`. */
  readonly artistName?: Maybe<Scalars['String']['output']>;
  readonly album?: Maybe<Scalars['String']['output']>;
  readonly release?: Maybe<Album>;
  readonly artwork?: Maybe<Scalars['String']['output']>;
  readonly previewUrl?: Maybe<Scalars['String']['output']>;
  readonly durationMs?: Maybe<Scalars['Int']['output']>;
  readonly discNumber?: Maybe<Scalars['Int']['output']>;
  readonly trackNumber?: Maybe<Scalars['Int']['output']>;
  readonly releaseDate?: Maybe<Scalars['Date']['output']>;
  readonly explicit?: Maybe<Scalars['Boolean']['output']>;
};


export type SongArtworkArgs = {
  size: Scalars['Int']['input'];
};

export type Album = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly url?: Maybe<Scalars['String']['output']>;
  readonly genre?: Maybe<Scalars['String']['output']>;
  readonly artist?: Maybe<Artist>;
  readonly credit: Scalars['String']['output'];
  readonly artwork?: Maybe<Scalars['String']['output']>;
  readonly releaseDate?: Maybe<Scalars['Date']['output']>;
  readonly trackCount?: Maybe<Scalars['Int']['output']>;
  readonly explicit?: Maybe<Scalars['Boolean']['output']>;
  readonly isComplete?: Maybe<Scalars['Boolean']['output']>;
  readonly songs?: Maybe<ReadonlyArray<Song>>;
};


export type AlbumArtworkArgs = {
  size: Scalars['Int']['input'];
};


export type AlbumSongsArgs = {
  limit: Scalars['Int']['input'];
};

export type Podcast = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly url?: Maybe<Scalars['String']['output']>;
  readonly publisher?: Maybe<Scalars['String']['output']>;
  readonly feedUrl?: Maybe<Scalars['String']['output']>;
  readonly artwork?: Maybe<Scalars['String']['output']>;
};


export type PodcastArtworkArgs = {
  size: Scalars['Int']['input'];
};

export type Audio = Song | Podcast;

export type CatalogItem = Artist | Album | Song | Podcast;

export type CatalogKind =
  | 'ARTIST'
  | 'ALBUM'
  | 'SONG'
  | 'PODCAST';

export type CatalogConnection = {
  readonly edges: ReadonlyArray<CatalogEdge>;
  readonly pageInfo: PageInfo;
};

export type CatalogEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node?: Maybe<CatalogItem>;
};

export type AlbumConnection = {
  readonly edges: ReadonlyArray<AlbumEdge>;
  readonly pageInfo: PageInfo;
  readonly isComplete: Scalars['Boolean']['output'];
};

export type AlbumEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node?: Maybe<Album>;
};

export type SongConnection = {
  readonly edges: ReadonlyArray<SongEdge>;
  readonly pageInfo: PageInfo;
  readonly isComplete: Scalars['Boolean']['output'];
};

export type SongEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly songId: Scalars['ID']['output'];
  readonly node?: Maybe<Song>;
};

export type PageInfo = {
  readonly hasNextPage: Scalars['Boolean']['output'];
  readonly hasPreviousPage: Scalars['Boolean']['output'];
  readonly startCursor?: Maybe<Scalars['String']['output']>;
  readonly endCursor?: Maybe<Scalars['String']['output']>;
};



export type ResolverTypeWrapper<T> = Promise<T> | T;

export type ReferenceResolver<TResult, TReference, TContext> = (
      reference: TReference,
      context: TContext,
      info: GraphQLResolveInfo
    ) => Promise<TResult> | TResult;

      type ScalarCheck<T, S> = S extends true ? T : NullableCheck<T, S>;
      type NullableCheck<T, S> = Maybe<T> extends T ? Maybe<ListCheck<NonNullable<T>, S>> : ListCheck<T, S>;
      type ListCheck<T, S> = T extends (infer U)[] ? NullableCheck<U, S>[] : GraphQLRecursivePick<T, S>;
      export type GraphQLRecursivePick<T, S> = { [K in keyof T & keyof S]: ScalarCheck<T[K], S[K]> };
    
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<unknown, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, never, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: never[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

/** Mapping of federation types */
export type FederationTypes = {
  Artist: Artist;
  Person: Person;
  Song: Song;
  Album: Album;
  Podcast: Podcast;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Artist:
    ( { __typename: 'Artist' }
    & GraphQLRecursivePick<FederationTypes['Artist'], {"id":true}>
    & ( Record<PropertyKey, never>
        | GraphQLRecursivePick<FederationTypes['Artist'], {"relatedArtistIds":true}> ) );
  Person:
    ( { __typename: 'Person' }
    & GraphQLRecursivePick<FederationTypes['Person'], {"id":true}>
    & ( Record<PropertyKey, never>
        | GraphQLRecursivePick<FederationTypes['Person'], {"followedArtistIds":true}> ) );
  Song:
    ( { __typename: 'Song' }
    & GraphQLRecursivePick<FederationTypes['Song'], {"id":true}> );
  Album:
    ( { __typename: 'Album' }
    & GraphQLRecursivePick<FederationTypes['Album'], {"id":true}> );
  Podcast:
    ( { __typename: 'Podcast' }
    & GraphQLRecursivePick<FederationTypes['Podcast'], {"id":true}> );
};

/** Mapping of union types */
export type ResolversUnionTypes<_RefType extends Record<string, unknown>> = {
  Audio:
    | ( SongModel )
    | ( PodcastModel )
  ;
  CatalogItem:
    | ( ArtistModel )
    | ( AlbumModel )
    | ( SongModel )
    | ( PodcastModel )
  ;
};


/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Artist: ResolverTypeWrapper<ArtistModel>;
  WorkOrder: WorkOrder;
  Person: ResolverTypeWrapper<PersonModel>;
  Song: ResolverTypeWrapper<SongModel>;
  Album: ResolverTypeWrapper<AlbumModel>;
  Podcast: ResolverTypeWrapper<PodcastModel>;
  Audio: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['Audio']>;
  CatalogItem: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['CatalogItem']>;
  CatalogKind: CatalogKind;
  CatalogConnection: ResolverTypeWrapper<Omit<CatalogConnection, 'edges'> & { edges: ReadonlyArray<ResolversTypes['CatalogEdge']> }>;
  CatalogEdge: ResolverTypeWrapper<Omit<CatalogEdge, 'node'> & { node?: Maybe<ResolversTypes['CatalogItem']> }>;
  AlbumConnection: ResolverTypeWrapper<Omit<AlbumConnection, 'edges'> & { edges: ReadonlyArray<ResolversTypes['AlbumEdge']> }>;
  AlbumEdge: ResolverTypeWrapper<Omit<AlbumEdge, 'node'> & { node?: Maybe<ResolversTypes['Album']> }>;
  SongConnection: ResolverTypeWrapper<Omit<SongConnection, 'edges'> & { edges: ReadonlyArray<ResolversTypes['SongEdge']> }>;
  SongEdge: ResolverTypeWrapper<SongEdgeModel>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Date: Scalars['Date']['output'];
  Query: Record<PropertyKey, never>;
  Int: Scalars['Int']['output'];
  ID: Scalars['ID']['output'];
  Artist: ArtistModel;
  Person: PersonModel;
  Song: SongModel;
  Album: AlbumModel;
  Podcast: PodcastModel;
  Audio: ResolversUnionTypes<ResolversParentTypes>['Audio'];
  CatalogItem: ResolversUnionTypes<ResolversParentTypes>['CatalogItem'];
  CatalogConnection: Omit<CatalogConnection, 'edges'> & { edges: ReadonlyArray<ResolversParentTypes['CatalogEdge']> };
  CatalogEdge: Omit<CatalogEdge, 'node'> & { node?: Maybe<ResolversParentTypes['CatalogItem']> };
  AlbumConnection: Omit<AlbumConnection, 'edges'> & { edges: ReadonlyArray<ResolversParentTypes['AlbumEdge']> };
  AlbumEdge: Omit<AlbumEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Album']> };
  SongConnection: Omit<SongConnection, 'edges'> & { edges: ReadonlyArray<ResolversParentTypes['SongEdge']> };
  SongEdge: SongEdgeModel;
  PageInfo: PageInfo;
  String: Scalars['String']['output'];
  Boolean: Scalars['Boolean']['output'];
};

export interface DateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Date'], unknown> {
  name: 'Date';
}

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  greet?: Resolver<ResolversTypes['String'], ParentType, ContextType, Partial<QueryGreetArgs>>;
  storefronts?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  artists?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Artist']>>, ParentType, ContextType, RequireFields<QueryArtistsArgs, 'name' | 'limit'>>;
  songs?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Song']>>, ParentType, ContextType, RequireFields<QuerySongsArgs, 'name' | 'limit'>>;
  albums?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Album']>>, ParentType, ContextType, RequireFields<QueryAlbumsArgs, 'name' | 'limit'>>;
  audio?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Audio']>>, ParentType, ContextType, RequireFields<QueryAudioArgs, 'name' | 'limit'>>;
  artist?: Resolver<Maybe<ResolversTypes['Artist']>, ParentType, ContextType, RequireFields<QueryArtistArgs, 'id'>>;
  song?: Resolver<Maybe<ResolversTypes['Song']>, ParentType, ContextType, RequireFields<QuerySongArgs, 'id'>>;
  album?: Resolver<Maybe<ResolversTypes['Album']>, ParentType, ContextType, RequireFields<QueryAlbumArgs, 'id'>>;
  catalogItem?: Resolver<Maybe<ResolversTypes['CatalogItem']>, ParentType, ContextType, RequireFields<QueryCatalogItemArgs, 'id'>>;
  artistsByIds?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['Artist']>>>, ParentType, ContextType, RequireFields<QueryArtistsByIdsArgs, 'ids'>>;
  songsByIds?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['Song']>>>, ParentType, ContextType, RequireFields<QuerySongsByIdsArgs, 'ids'>>;
  albumsByIds?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['Album']>>>, ParentType, ContextType, RequireFields<QueryAlbumsByIdsArgs, 'ids'>>;
  suggest?: Resolver<Maybe<ReadonlyArray<ResolversTypes['CatalogItem']>>, ParentType, ContextType, RequireFields<QuerySuggestArgs, 'text' | 'limit'>>;
  topSongs?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Song']>>, ParentType, ContextType, RequireFields<QueryTopSongsArgs, 'limit'>>;
  topAlbums?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Album']>>, ParentType, ContextType, RequireFields<QueryTopAlbumsArgs, 'limit'>>;
  searchCatalog?: Resolver<Maybe<ResolversTypes['CatalogConnection']>, ParentType, ContextType, RequireFields<QuerySearchCatalogArgs, 'text' | 'kinds' | 'first'>>;
};

export type ArtistResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Artist'] = ResolversParentTypes['Artist'], FederationReferenceType extends FederationReferenceTypes['Artist'] = FederationReferenceTypes['Artist']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Artist']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  defaultName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  defaultNameIfKnown?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  genre?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  songs?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Song']>>, ParentType, ContextType, RequireFields<ArtistSongsArgs, 'limit'>>;
  albums?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Album']>>, ParentType, ContextType, RequireFields<ArtistAlbumsArgs, 'limit'>>;
  songFeed?: Resolver<Maybe<ResolversTypes['SongConnection']>, ParentType, ContextType, RequireFields<ArtistSongFeedArgs, 'first' | 'order'>>;
  albumFeed?: Resolver<Maybe<ResolversTypes['AlbumConnection']>, ParentType, ContextType, RequireFields<ArtistAlbumFeedArgs, 'first' | 'order'>>;
  related?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Artist']>>, ParentType, ContextType, RequireFields<ArtistRelatedArgs, 'limit'>>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PersonResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Person'] = ResolversParentTypes['Person'], FederationReferenceType extends FederationReferenceTypes['Person'] = FederationReferenceTypes['Person']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Person']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  newReleases?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Album']>>, ParentType, ContextType, RequireFields<PersonNewReleasesArgs, 'limit'>>;
};

export type SongResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Song'] = ResolversParentTypes['Song'], FederationReferenceType extends FederationReferenceTypes['Song'] = FederationReferenceTypes['Song']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Song']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  genre?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  artist?: Resolver<Maybe<ResolversTypes['Artist']>, ParentType, ContextType>;
  credit?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  defaultName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  defaultCredit?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  artistName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  album?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  release?: Resolver<Maybe<ResolversTypes['Album']>, ParentType, ContextType>;
  artwork?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<SongArtworkArgs, 'size'>>;
  previewUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  durationMs?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  discNumber?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  trackNumber?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  releaseDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  explicit?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AlbumResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Album'] = ResolversParentTypes['Album'], FederationReferenceType extends FederationReferenceTypes['Album'] = FederationReferenceTypes['Album']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Album']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  genre?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  artist?: Resolver<Maybe<ResolversTypes['Artist']>, ParentType, ContextType>;
  credit?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  artwork?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<AlbumArtworkArgs, 'size'>>;
  releaseDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  trackCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  explicit?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  isComplete?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  songs?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Song']>>, ParentType, ContextType, RequireFields<AlbumSongsArgs, 'limit'>>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PodcastResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Podcast'] = ResolversParentTypes['Podcast'], FederationReferenceType extends FederationReferenceTypes['Podcast'] = FederationReferenceTypes['Podcast']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Podcast']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  publisher?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  feedUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  artwork?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<PodcastArtworkArgs, 'size'>>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AudioResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Audio'] = ResolversParentTypes['Audio']> = {
  __resolveType: TypeResolveFn<'Song' | 'Podcast', ParentType, ContextType>;
};

export type CatalogItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CatalogItem'] = ResolversParentTypes['CatalogItem']> = {
  __resolveType: TypeResolveFn<'Artist' | 'Album' | 'Song' | 'Podcast', ParentType, ContextType>;
};

export type CatalogConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CatalogConnection'] = ResolversParentTypes['CatalogConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['CatalogEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type CatalogEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CatalogEdge'] = ResolversParentTypes['CatalogEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['CatalogItem']>, ParentType, ContextType>;
};

export type AlbumConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AlbumConnection'] = ResolversParentTypes['AlbumConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['AlbumEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  isComplete?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type AlbumEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AlbumEdge'] = ResolversParentTypes['AlbumEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Album']>, ParentType, ContextType>;
};

export type SongConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SongConnection'] = ResolversParentTypes['SongConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['SongEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  isComplete?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type SongEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SongEdge'] = ResolversParentTypes['SongEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  songId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Song']>, ParentType, ContextType>;
};

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasPreviousPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  startCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Date?: GraphQLScalarType;
  Query?: QueryResolvers<ContextType>;
  Artist?: ArtistResolvers<ContextType>;
  Person?: PersonResolvers<ContextType>;
  Song?: SongResolvers<ContextType>;
  Album?: AlbumResolvers<ContextType>;
  Podcast?: PodcastResolvers<ContextType>;
  Audio?: AudioResolvers<ContextType>;
  CatalogItem?: CatalogItemResolvers<ContextType>;
  CatalogConnection?: CatalogConnectionResolvers<ContextType>;
  CatalogEdge?: CatalogEdgeResolvers<ContextType>;
  AlbumConnection?: AlbumConnectionResolvers<ContextType>;
  AlbumEdge?: AlbumEdgeResolvers<ContextType>;
  SongConnection?: SongConnectionResolvers<ContextType>;
  SongEdge?: SongEdgeResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
};

