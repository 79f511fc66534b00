// Generated from schema.graphql and src/models.ts by `npm run compose`. Do not edit.
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { PersonModel, UserModel, AdminModel, ArtistModel, SongModel, PinModel, PlaylistModel, PlaylistEntryModel, CommentModel, TagModel, SearchResultModel, SongConnectionModel, SongEdgeModel } from '../models.ts';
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
  DateTime: { input: Date | string; output: Date | string; }
  NonNegativeInt: { input: number; output: number; }
};

export type Query = {
  readonly me?: Maybe<Person>;
  readonly currentUser?: Maybe<Person>;
  readonly person?: Maybe<Person>;
  readonly users?: Maybe<ReadonlyArray<Person>>;
  readonly signInLinksAreMailed?: Maybe<Scalars['Boolean']['output']>;
  readonly pins?: Maybe<ReadonlyArray<Pin>>;
  readonly pinFeed?: Maybe<PinConnection>;
  readonly pin?: Maybe<Pin>;
  /** @deprecated Use `pin`. */
  readonly pinById?: Maybe<Pin>;
  readonly playlist?: Maybe<Playlist>;
  readonly mostPlayedSongs?: Maybe<ReadonlyArray<Maybe<Song>>>;
  readonly search?: Maybe<ReadonlyArray<SearchResult>>;
};


export type QueryPersonArgs = {
  id: Scalars['ID']['input'];
};


export type QueryUsersArgs = {
  limit: Scalars['Int']['input'];
};


export type QueryPinsArgs = {
  limit: Scalars['Int']['input'];
};


export type QueryPinFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryPinArgs = {
  id: Scalars['ID']['input'];
};


export type QueryPinByIdArgs = {
  id: Scalars['String']['input'];
};


export type QueryPlaylistArgs = {
  id: Scalars['ID']['input'];
};


export type QueryMostPlayedSongsArgs = {
  limit: Scalars['Int']['input'];
};


export type QuerySearchArgs = {
  text?: InputMaybe<Scalars['String']['input']>;
  limit: Scalars['Int']['input'];
};

export type Mutation = {
  readonly sendShortLivedToken?: Maybe<Scalars['Boolean']['output']>;
  readonly createLongLivedToken?: Maybe<Scalars['String']['output']>;
  readonly signOut?: Maybe<Scalars['Boolean']['output']>;
  readonly updateProfile?: Maybe<Person>;
  readonly deleteAccount?: Maybe<Scalars['Boolean']['output']>;
  readonly setIsArtist?: Maybe<Person>;
  readonly setSuspended?: Maybe<Person>;
  readonly deletePerson?: Maybe<Scalars['ID']['output']>;
  readonly setDescription?: Maybe<Song>;
  readonly addPin?: Maybe<Pin>;
  readonly deletePin?: Maybe<Scalars['ID']['output']>;
  readonly setLike?: Maybe<Song>;
  readonly setFollow?: Maybe<Artist>;
  readonly addComment?: Maybe<Song>;
  readonly deleteComment?: Maybe<Scalars['ID']['output']>;
  readonly addTag?: Maybe<Song>;
  readonly removeTag?: Maybe<Song>;
  readonly recordListen?: Maybe<Song>;
  readonly createPlaylist?: Maybe<Playlist>;
  readonly createRandomizedPlaylist?: Maybe<Playlist>;
  readonly updatePlaylist?: Maybe<Playlist>;
  readonly addToPlaylist?: Maybe<Playlist>;
  readonly addSongsToPlaylist?: Maybe<Playlist>;
  readonly movePlaylistEntry?: Maybe<Playlist>;
  readonly removeFromPlaylist?: Maybe<Playlist>;
  readonly deletePlaylist?: Maybe<Scalars['ID']['output']>;
};


export type MutationSendShortLivedTokenArgs = {
  email: Scalars['String']['input'];
};


export type MutationCreateLongLivedTokenArgs = {
  token: Scalars['String']['input'];
  setCookie: Scalars['Boolean']['input'];
};


export type MutationUpdateProfileArgs = {
  profile: ProfileInput;
};


export type MutationSetIsArtistArgs = {
  personId: Scalars['ID']['input'];
  isArtist: Scalars['Boolean']['input'];
};


export type MutationSetSuspendedArgs = {
  personId: Scalars['ID']['input'];
  suspended: Scalars['Boolean']['input'];
};


export type MutationDeletePersonArgs = {
  personId: Scalars['ID']['input'];
};


export type MutationSetDescriptionArgs = {
  songId: Scalars['ID']['input'];
  description?: InputMaybe<Scalars['String']['input']>;
};


export type MutationAddPinArgs = {
  pin: PinInput;
};


export type MutationDeletePinArgs = {
  id: Scalars['ID']['input'];
};


export type MutationSetLikeArgs = {
  songId: Scalars['ID']['input'];
  like: Toggle;
};


export type MutationSetFollowArgs = {
  artistId: Scalars['ID']['input'];
  follow: Toggle;
};


export type MutationAddCommentArgs = {
  songId: Scalars['ID']['input'];
  comment: CommentInput;
};


export type MutationDeleteCommentArgs = {
  id: Scalars['ID']['input'];
};


export type MutationAddTagArgs = {
  songId: Scalars['ID']['input'];
  value: Scalars['String']['input'];
};


export type MutationRemoveTagArgs = {
  songId: Scalars['ID']['input'];
  value: Scalars['String']['input'];
};


export type MutationRecordListenArgs = {
  songId: Scalars['ID']['input'];
};


export type MutationCreatePlaylistArgs = {
  title: Scalars['String']['input'];
  isPublic: Scalars['Boolean']['input'];
};


export type MutationCreateRandomizedPlaylistArgs = {
  title: Scalars['String']['input'];
  about?: InputMaybe<Scalars['String']['input']>;
  size: Scalars['Int']['input'];
};


export type MutationUpdatePlaylistArgs = {
  id: Scalars['ID']['input'];
  title?: InputMaybe<Scalars['String']['input']>;
  isPublic?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationAddToPlaylistArgs = {
  playlistId: Scalars['ID']['input'];
  songId: Scalars['ID']['input'];
};


export type MutationAddSongsToPlaylistArgs = {
  playlistId: Scalars['ID']['input'];
  songIds: ReadonlyArray<Scalars['ID']['input']>;
};


export type MutationMovePlaylistEntryArgs = {
  entryId: Scalars['ID']['input'];
  position: Scalars['Int']['input'];
};


export type MutationRemoveFromPlaylistArgs = {
  entryId: Scalars['ID']['input'];
};


export type MutationDeletePlaylistArgs = {
  id: Scalars['ID']['input'];
};

export type Subscription = {
  readonly pinAdded?: Maybe<Pin>;
  readonly pinDeleted?: Maybe<Scalars['ID']['output']>;
  readonly commentAdded?: Maybe<Comment>;
  readonly commentDeleted?: Maybe<Scalars['ID']['output']>;
  readonly listens?: Maybe<Scalars['NonNegativeInt']['output']>;
};


export type SubscriptionCommentAddedArgs = {
  songId: Scalars['ID']['input'];
};


export type SubscriptionCommentDeletedArgs = {
  songId: Scalars['ID']['input'];
};


export type SubscriptionListensArgs = {
  songId: Scalars['ID']['input'];
};

export type ProfileInput = {
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly avatarURL?: InputMaybe<Scalars['String']['input']>;
};

export type PinInput = {
  readonly title: Scalars['String']['input'];
  readonly link: Scalars['String']['input'];
  readonly image: Scalars['String']['input'];
  readonly songId?: InputMaybe<Scalars['ID']['input']>;
};

export type CommentInput = {
  readonly text: Scalars['String']['input'];
};

export type Toggle =
  | 'ADD'
  | 'REMOVE';

export type Person = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly avatarURL?: Maybe<Scalars['String']['output']>;
  readonly isArtist: Scalars['Boolean']['output'];
  readonly email?: Maybe<Scalars['String']['output']>;
  readonly pins?: Maybe<ReadonlyArray<Pin>>;
  readonly playlists?: Maybe<ReadonlyArray<Playlist>>;
  readonly likedSongs?: Maybe<SongConnection>;
  readonly followedArtists?: Maybe<ReadonlyArray<Maybe<Artist>>>;
  readonly followedArtistsForConcerts?: Maybe<ReadonlyArray<Maybe<Artist>>>;
  readonly followedArtistIds?: Maybe<ReadonlyArray<Scalars['ID']['output']>>;
  readonly isSuspended?: Maybe<Scalars['Boolean']['output']>;
};


export type PersonPinsArgs = {
  limit: Scalars['Int']['input'];
};


export type PersonPlaylistsArgs = {
  limit: Scalars['Int']['input'];
};


export type PersonLikedSongsArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type PersonFollowedArtistsArgs = {
  limit: Scalars['Int']['input'];
};

export type User = Person & {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly avatarURL?: Maybe<Scalars['String']['output']>;
  readonly isArtist: Scalars['Boolean']['output'];
  readonly email?: Maybe<Scalars['String']['output']>;
  readonly pins?: Maybe<ReadonlyArray<Pin>>;
  readonly playlists?: Maybe<ReadonlyArray<Playlist>>;
  readonly likedSongs?: Maybe<SongConnection>;
  readonly followedArtists?: Maybe<ReadonlyArray<Maybe<Artist>>>;
  readonly followedArtistsForConcerts?: Maybe<ReadonlyArray<Maybe<Artist>>>;
  readonly followedArtistIds?: Maybe<ReadonlyArray<Scalars['ID']['output']>>;
  readonly isSuspended?: Maybe<Scalars['Boolean']['output']>;
};


export type UserPinsArgs = {
  limit: Scalars['Int']['input'];
};


export type UserPlaylistsArgs = {
  limit: Scalars['Int']['input'];
};


export type UserLikedSongsArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type UserFollowedArtistsArgs = {
  limit: Scalars['Int']['input'];
};

export type Admin = Person & {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly avatarURL?: Maybe<Scalars['String']['output']>;
  readonly isArtist: Scalars['Boolean']['output'];
  readonly email?: Maybe<Scalars['String']['output']>;
  readonly pins?: Maybe<ReadonlyArray<Pin>>;
  readonly playlists?: Maybe<ReadonlyArray<Playlist>>;
  readonly likedSongs?: Maybe<SongConnection>;
  readonly followedArtists?: Maybe<ReadonlyArray<Maybe<Artist>>>;
  readonly followedArtistsForConcerts?: Maybe<ReadonlyArray<Maybe<Artist>>>;
  readonly followedArtistIds?: Maybe<ReadonlyArray<Scalars['ID']['output']>>;
  readonly isSuspended?: Maybe<Scalars['Boolean']['output']>;
};


export type AdminPinsArgs = {
  limit: Scalars['Int']['input'];
};


export type AdminPlaylistsArgs = {
  limit: Scalars['Int']['input'];
};


export type AdminLikedSongsArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type AdminFollowedArtistsArgs = {
  limit: Scalars['Int']['input'];
};

export type Artist = {
  readonly id: Scalars['ID']['output'];
  readonly isFollowed?: Maybe<Scalars['Boolean']['output']>;
  readonly followers?: Maybe<Scalars['NonNegativeInt']['output']>;
};

export type Song = {
  readonly id: Scalars['ID']['output'];
  readonly description?: Maybe<Scalars['String']['output']>;
  readonly isLiked?: Maybe<Scalars['Boolean']['output']>;
  readonly likes?: Maybe<Scalars['NonNegativeInt']['output']>;
  readonly listens?: Maybe<Scalars['NonNegativeInt']['output']>;
  readonly tags?: Maybe<ReadonlyArray<Tag>>;
  readonly commentCount?: Maybe<Scalars['NonNegativeInt']['output']>;
  readonly comments?: Maybe<ReadonlyArray<Comment>>;
  readonly commentFeed?: Maybe<CommentConnection>;
};


export type SongTagsArgs = {
  limit: Scalars['Int']['input'];
};


export type SongCommentsArgs = {
  limit: Scalars['Int']['input'];
};


export type SongCommentFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};

export type Pin = {
  readonly id: Scalars['ID']['output'];
  readonly title: Scalars['String']['output'];
  readonly link: Scalars['String']['output'];
  readonly image: Scalars['String']['output'];
  readonly author?: Maybe<Person>;
  /** @deprecated Use `author.id`. */
  readonly user_id: Scalars['String']['output'];
  readonly song?: Maybe<Song>;
  readonly createdAt: Scalars['DateTime']['output'];
};

export type Playlist = {
  readonly id: Scalars['ID']['output'];
  readonly title: Scalars['String']['output'];
  readonly isPublic: Scalars['Boolean']['output'];
  readonly owner?: Maybe<Person>;
  readonly size: Scalars['NonNegativeInt']['output'];
  readonly entries?: Maybe<ReadonlyArray<PlaylistEntry>>;
};


export type PlaylistEntriesArgs = {
  limit: Scalars['Int']['input'];
};

export type PlaylistEntry = {
  readonly id: Scalars['ID']['output'];
  readonly songId: Scalars['ID']['output'];
  readonly song?: Maybe<Song>;
};

export type Comment = {
  readonly id: Scalars['ID']['output'];
  readonly text: Scalars['String']['output'];
  readonly user?: Maybe<Person>;
  readonly song?: Maybe<Song>;
  readonly createdAt: Scalars['DateTime']['output'];
};

export type Tag = {
  readonly value: Scalars['String']['output'];
  readonly isImportant: Scalars['Boolean']['output'];
  readonly isMine?: Maybe<Scalars['Boolean']['output']>;
};

export type SearchResult = User | Admin | Pin | Playlist;

export type PinConnection = {
  readonly edges: ReadonlyArray<PinEdge>;
  readonly pageInfo: PageInfo;
};

export type PinEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node?: Maybe<Pin>;
};

export type CommentConnection = {
  readonly edges: ReadonlyArray<CommentEdge>;
  readonly pageInfo: PageInfo;
};

export type CommentEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node?: Maybe<Comment>;
};

export type SongConnection = {
  readonly edges: ReadonlyArray<SongEdge>;
  readonly isComplete: Scalars['Boolean']['output'];
  readonly pageInfo: PageInfo;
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
  Person: Person;
  User: User;
  Admin: Admin;
  Artist: Artist;
  Song: Song;
  Pin: Pin;
  Playlist: Playlist;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Person:
    ( { __typename: 'Person' }
    & GraphQLRecursivePick<FederationTypes['Person'], {"id":true}> );
  User:
    ( { __typename: 'User' }
    & GraphQLRecursivePick<FederationTypes['User'], {"id":true}> );
  Admin:
    ( { __typename: 'Admin' }
    & GraphQLRecursivePick<FederationTypes['Admin'], {"id":true}> );
  Artist:
    ( { __typename: 'Artist' }
    & GraphQLRecursivePick<FederationTypes['Artist'], {"id":true}> );
  Song:
    ( { __typename: 'Song' }
    & GraphQLRecursivePick<FederationTypes['Song'], {"id":true}> );
  Pin:
    ( { __typename: 'Pin' }
    & GraphQLRecursivePick<FederationTypes['Pin'], {"id":true}> );
  Playlist:
    ( { __typename: 'Playlist' }
    & GraphQLRecursivePick<FederationTypes['Playlist'], {"id":true}> );
};



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  NonNegativeInt: ResolverTypeWrapper<Scalars['NonNegativeInt']['output']>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ProfileInput: ProfileInput;
  PinInput: PinInput;
  CommentInput: CommentInput;
  Toggle: Toggle;
  Person: ResolverTypeWrapper<PersonModel>;
  User: ResolverTypeWrapper<UserModel>;
  Admin: ResolverTypeWrapper<AdminModel>;
  Artist: ResolverTypeWrapper<ArtistModel>;
  Song: ResolverTypeWrapper<SongModel>;
  Pin: ResolverTypeWrapper<PinModel>;
  Playlist: ResolverTypeWrapper<PlaylistModel>;
  PlaylistEntry: ResolverTypeWrapper<PlaylistEntryModel>;
  Comment: ResolverTypeWrapper<CommentModel>;
  Tag: ResolverTypeWrapper<TagModel>;
  SearchResult: ResolverTypeWrapper<SearchResultModel>;
  PinConnection: ResolverTypeWrapper<Omit<PinConnection, 'edges'> & { edges: ReadonlyArray<ResolversTypes['PinEdge']> }>;
  PinEdge: ResolverTypeWrapper<Omit<PinEdge, 'node'> & { node?: Maybe<ResolversTypes['Pin']> }>;
  CommentConnection: ResolverTypeWrapper<Omit<CommentConnection, 'edges'> & { edges: ReadonlyArray<ResolversTypes['CommentEdge']> }>;
  CommentEdge: ResolverTypeWrapper<Omit<CommentEdge, 'node'> & { node?: Maybe<ResolversTypes['Comment']> }>;
  SongConnection: ResolverTypeWrapper<SongConnectionModel>;
  SongEdge: ResolverTypeWrapper<SongEdgeModel>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  DateTime: Scalars['DateTime']['output'];
  NonNegativeInt: Scalars['NonNegativeInt']['output'];
  Query: Record<PropertyKey, never>;
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  Mutation: Record<PropertyKey, never>;
  Subscription: Record<PropertyKey, never>;
  ProfileInput: ProfileInput;
  PinInput: PinInput;
  CommentInput: CommentInput;
  Person: PersonModel;
  User: UserModel;
  Admin: AdminModel;
  Artist: ArtistModel;
  Song: SongModel;
  Pin: PinModel;
  Playlist: PlaylistModel;
  PlaylistEntry: PlaylistEntryModel;
  Comment: CommentModel;
  Tag: TagModel;
  SearchResult: SearchResultModel;
  PinConnection: Omit<PinConnection, 'edges'> & { edges: ReadonlyArray<ResolversParentTypes['PinEdge']> };
  PinEdge: Omit<PinEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Pin']> };
  CommentConnection: Omit<CommentConnection, 'edges'> & { edges: ReadonlyArray<ResolversParentTypes['CommentEdge']> };
  CommentEdge: Omit<CommentEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Comment']> };
  SongConnection: SongConnectionModel;
  SongEdge: SongEdgeModel;
  PageInfo: PageInfo;
  String: Scalars['String']['output'];
  Boolean: Scalars['Boolean']['output'];
};

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], unknown> {
  name: 'DateTime';
}

export interface NonNegativeIntScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['NonNegativeInt'], unknown> {
  name: 'NonNegativeInt';
}

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  me?: Resolver<Maybe<ResolversTypes['Person']>, ParentType, ContextType>;
  currentUser?: Resolver<Maybe<ResolversTypes['Person']>, ParentType, ContextType>;
  person?: Resolver<Maybe<ResolversTypes['Person']>, ParentType, ContextType, RequireFields<QueryPersonArgs, 'id'>>;
  users?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Person']>>, ParentType, ContextType, RequireFields<QueryUsersArgs, 'limit'>>;
  signInLinksAreMailed?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  pins?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Pin']>>, ParentType, ContextType, RequireFields<QueryPinsArgs, 'limit'>>;
  pinFeed?: Resolver<Maybe<ResolversTypes['PinConnection']>, ParentType, ContextType, RequireFields<QueryPinFeedArgs, 'first'>>;
  pin?: Resolver<Maybe<ResolversTypes['Pin']>, ParentType, ContextType, RequireFields<QueryPinArgs, 'id'>>;
  pinById?: Resolver<Maybe<ResolversTypes['Pin']>, ParentType, ContextType, RequireFields<QueryPinByIdArgs, 'id'>>;
  playlist?: Resolver<Maybe<ResolversTypes['Playlist']>, ParentType, ContextType, RequireFields<QueryPlaylistArgs, 'id'>>;
  mostPlayedSongs?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['Song']>>>, ParentType, ContextType, RequireFields<QueryMostPlayedSongsArgs, 'limit'>>;
  search?: Resolver<Maybe<ReadonlyArray<ResolversTypes['SearchResult']>>, ParentType, ContextType, RequireFields<QuerySearchArgs, 'limit'>>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  sendShortLivedToken?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationSendShortLivedTokenArgs, 'email'>>;
  createLongLivedToken?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<MutationCreateLongLivedTokenArgs, 'token' | 'setCookie'>>;
  signOut?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  updateProfile?: Resolver<Maybe<ResolversTypes['Person']>, ParentType, ContextType, RequireFields<MutationUpdateProfileArgs, 'profile'>>;
  deleteAccount?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  setIsArtist?: Resolver<Maybe<ResolversTypes['Person']>, ParentType, ContextType, RequireFields<MutationSetIsArtistArgs, 'personId' | 'isArtist'>>;
  setSuspended?: Resolver<Maybe<ResolversTypes['Person']>, ParentType, ContextType, RequireFields<MutationSetSuspendedArgs, 'personId' | 'suspended'>>;
  deletePerson?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationDeletePersonArgs, 'personId'>>;
  setDescription?: Resolver<Maybe<ResolversTypes['Song']>, ParentType, ContextType, RequireFields<MutationSetDescriptionArgs, 'songId'>>;
  addPin?: Resolver<Maybe<ResolversTypes['Pin']>, ParentType, ContextType, RequireFields<MutationAddPinArgs, 'pin'>>;
  deletePin?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationDeletePinArgs, 'id'>>;
  setLike?: Resolver<Maybe<ResolversTypes['Song']>, ParentType, ContextType, RequireFields<MutationSetLikeArgs, 'songId' | 'like'>>;
  setFollow?: Resolver<Maybe<ResolversTypes['Artist']>, ParentType, ContextType, RequireFields<MutationSetFollowArgs, 'artistId' | 'follow'>>;
  addComment?: Resolver<Maybe<ResolversTypes['Song']>, ParentType, ContextType, RequireFields<MutationAddCommentArgs, 'songId' | 'comment'>>;
  deleteComment?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationDeleteCommentArgs, 'id'>>;
  addTag?: Resolver<Maybe<ResolversTypes['Song']>, ParentType, ContextType, RequireFields<MutationAddTagArgs, 'songId' | 'value'>>;
  removeTag?: Resolver<Maybe<ResolversTypes['Song']>, ParentType, ContextType, RequireFields<MutationRemoveTagArgs, 'songId' | 'value'>>;
  recordListen?: Resolver<Maybe<ResolversTypes['Song']>, ParentType, ContextType, RequireFields<MutationRecordListenArgs, 'songId'>>;
  createPlaylist?: Resolver<Maybe<ResolversTypes['Playlist']>, ParentType, ContextType, RequireFields<MutationCreatePlaylistArgs, 'title' | 'isPublic'>>;
  createRandomizedPlaylist?: Resolver<Maybe<ResolversTypes['Playlist']>, ParentType, ContextType, RequireFields<MutationCreateRandomizedPlaylistArgs, 'title' | 'size'>>;
  updatePlaylist?: Resolver<Maybe<ResolversTypes['Playlist']>, ParentType, ContextType, RequireFields<MutationUpdatePlaylistArgs, 'id'>>;
  addToPlaylist?: Resolver<Maybe<ResolversTypes['Playlist']>, ParentType, ContextType, RequireFields<MutationAddToPlaylistArgs, 'playlistId' | 'songId'>>;
  addSongsToPlaylist?: Resolver<Maybe<ResolversTypes['Playlist']>, ParentType, ContextType, RequireFields<MutationAddSongsToPlaylistArgs, 'playlistId' | 'songIds'>>;
  movePlaylistEntry?: Resolver<Maybe<ResolversTypes['Playlist']>, ParentType, ContextType, RequireFields<MutationMovePlaylistEntryArgs, 'entryId' | 'position'>>;
  removeFromPlaylist?: Resolver<Maybe<ResolversTypes['Playlist']>, ParentType, ContextType, RequireFields<MutationRemoveFromPlaylistArgs, 'entryId'>>;
  deletePlaylist?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationDeletePlaylistArgs, 'id'>>;
};

export type SubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  pinAdded?: SubscriptionResolver<Maybe<ResolversTypes['Pin']>, "pinAdded", ParentType, ContextType>;
  pinDeleted?: SubscriptionResolver<Maybe<ResolversTypes['ID']>, "pinDeleted", ParentType, ContextType>;
  commentAdded?: SubscriptionResolver<Maybe<ResolversTypes['Comment']>, "commentAdded", ParentType, ContextType, RequireFields<SubscriptionCommentAddedArgs, 'songId'>>;
  commentDeleted?: SubscriptionResolver<Maybe<ResolversTypes['ID']>, "commentDeleted", ParentType, ContextType, RequireFields<SubscriptionCommentDeletedArgs, 'songId'>>;
  listens?: SubscriptionResolver<Maybe<ResolversTypes['NonNegativeInt']>, "listens", ParentType, ContextType, RequireFields<SubscriptionListensArgs, 'songId'>>;
};

export type PersonResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Person'] = ResolversParentTypes['Person'], FederationReferenceType extends FederationReferenceTypes['Person'] = FederationReferenceTypes['Person']> = {
  __resolveType: TypeResolveFn<'User' | 'Admin', ParentType, ContextType>;
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Person']> | FederationReferenceType, FederationReferenceType, ContextType>;
};

export type UserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['User'] = ResolversParentTypes['User'], FederationReferenceType extends FederationReferenceTypes['User'] = FederationReferenceTypes['User']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['User']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  avatarURL?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isArtist?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  pins?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Pin']>>, ParentType, ContextType, RequireFields<UserPinsArgs, 'limit'>>;
  playlists?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Playlist']>>, ParentType, ContextType, RequireFields<UserPlaylistsArgs, 'limit'>>;
  likedSongs?: Resolver<Maybe<ResolversTypes['SongConnection']>, ParentType, ContextType, RequireFields<UserLikedSongsArgs, 'first'>>;
  followedArtists?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['Artist']>>>, ParentType, ContextType, RequireFields<UserFollowedArtistsArgs, 'limit'>>;
  followedArtistsForConcerts?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['Artist']>>>, ParentType, ContextType>;
  followedArtistIds?: Resolver<Maybe<ReadonlyArray<ResolversTypes['ID']>>, ParentType, ContextType>;
  isSuspended?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AdminResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Admin'] = ResolversParentTypes['Admin'], FederationReferenceType extends FederationReferenceTypes['Admin'] = FederationReferenceTypes['Admin']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Admin']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  avatarURL?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isArtist?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  pins?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Pin']>>, ParentType, ContextType, RequireFields<AdminPinsArgs, 'limit'>>;
  playlists?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Playlist']>>, ParentType, ContextType, RequireFields<AdminPlaylistsArgs, 'limit'>>;
  likedSongs?: Resolver<Maybe<ResolversTypes['SongConnection']>, ParentType, ContextType, RequireFields<AdminLikedSongsArgs, 'first'>>;
  followedArtists?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['Artist']>>>, ParentType, ContextType, RequireFields<AdminFollowedArtistsArgs, 'limit'>>;
  followedArtistsForConcerts?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['Artist']>>>, ParentType, ContextType>;
  followedArtistIds?: Resolver<Maybe<ReadonlyArray<ResolversTypes['ID']>>, ParentType, ContextType>;
  isSuspended?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ArtistResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Artist'] = ResolversParentTypes['Artist'], FederationReferenceType extends FederationReferenceTypes['Artist'] = FederationReferenceTypes['Artist']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Artist']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isFollowed?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  followers?: Resolver<Maybe<ResolversTypes['NonNegativeInt']>, ParentType, ContextType>;
};

export type SongResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Song'] = ResolversParentTypes['Song'], FederationReferenceType extends FederationReferenceTypes['Song'] = FederationReferenceTypes['Song']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Song']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isLiked?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  likes?: Resolver<Maybe<ResolversTypes['NonNegativeInt']>, ParentType, ContextType>;
  listens?: Resolver<Maybe<ResolversTypes['NonNegativeInt']>, ParentType, ContextType>;
  tags?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Tag']>>, ParentType, ContextType, RequireFields<SongTagsArgs, 'limit'>>;
  commentCount?: Resolver<Maybe<ResolversTypes['NonNegativeInt']>, ParentType, ContextType>;
  comments?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Comment']>>, ParentType, ContextType, RequireFields<SongCommentsArgs, 'limit'>>;
  commentFeed?: Resolver<Maybe<ResolversTypes['CommentConnection']>, ParentType, ContextType, RequireFields<SongCommentFeedArgs, 'first'>>;
};

export type PinResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Pin'] = ResolversParentTypes['Pin'], FederationReferenceType extends FederationReferenceTypes['Pin'] = FederationReferenceTypes['Pin']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Pin']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  image?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  author?: Resolver<Maybe<ResolversTypes['Person']>, ParentType, ContextType>;
  user_id?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  song?: Resolver<Maybe<ResolversTypes['Song']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PlaylistResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Playlist'] = ResolversParentTypes['Playlist'], FederationReferenceType extends FederationReferenceTypes['Playlist'] = FederationReferenceTypes['Playlist']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Playlist']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isPublic?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  owner?: Resolver<Maybe<ResolversTypes['Person']>, ParentType, ContextType>;
  size?: Resolver<ResolversTypes['NonNegativeInt'], ParentType, ContextType>;
  entries?: Resolver<Maybe<ReadonlyArray<ResolversTypes['PlaylistEntry']>>, ParentType, ContextType, RequireFields<PlaylistEntriesArgs, 'limit'>>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PlaylistEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlaylistEntry'] = ResolversParentTypes['PlaylistEntry']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  songId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  song?: Resolver<Maybe<ResolversTypes['Song']>, ParentType, ContextType>;
};

export type CommentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Comment'] = ResolversParentTypes['Comment']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['Person']>, ParentType, ContextType>;
  song?: Resolver<Maybe<ResolversTypes['Song']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type TagResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Tag'] = ResolversParentTypes['Tag']> = {
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isImportant?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isMine?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
};

export type SearchResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchResult'] = ResolversParentTypes['SearchResult']> = {
  __resolveType: TypeResolveFn<'User' | 'Admin' | 'Pin' | 'Playlist', ParentType, ContextType>;
};

export type PinConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PinConnection'] = ResolversParentTypes['PinConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['PinEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type PinEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PinEdge'] = ResolversParentTypes['PinEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Pin']>, ParentType, ContextType>;
};

export type CommentConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CommentConnection'] = ResolversParentTypes['CommentConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['CommentEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type CommentEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CommentEdge'] = ResolversParentTypes['CommentEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Comment']>, ParentType, ContextType>;
};

export type SongConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SongConnection'] = ResolversParentTypes['SongConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['SongEdge']>, ParentType, ContextType>;
  isComplete?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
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
  DateTime?: GraphQLScalarType;
  NonNegativeInt?: GraphQLScalarType;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Person?: PersonResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  Admin?: AdminResolvers<ContextType>;
  Artist?: ArtistResolvers<ContextType>;
  Song?: SongResolvers<ContextType>;
  Pin?: PinResolvers<ContextType>;
  Playlist?: PlaylistResolvers<ContextType>;
  PlaylistEntry?: PlaylistEntryResolvers<ContextType>;
  Comment?: CommentResolvers<ContextType>;
  Tag?: TagResolvers<ContextType>;
  SearchResult?: SearchResultResolvers<ContextType>;
  PinConnection?: PinConnectionResolvers<ContextType>;
  PinEdge?: PinEdgeResolvers<ContextType>;
  CommentConnection?: CommentConnectionResolvers<ContextType>;
  CommentEdge?: CommentEdgeResolvers<ContextType>;
  SongConnection?: SongConnectionResolvers<ContextType>;
  SongEdge?: SongEdgeResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
};

