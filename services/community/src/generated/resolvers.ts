// Generated from schema.graphql and src/models.ts by `npm run compose`. Do not edit.
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { NodeModel, PersonModel, UserModel, AdminModel, ArtistModel, SongModel, PinModel, PlaylistModel, PlaylistEntryModel, CommentModel, TagModel, SongTagModel, SearchResultModel, SongConnectionModel, SongEdgeModel, ArtistConnectionModel, ArtistEdgeModel } from '../models.ts';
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

export type Node = {
  readonly id: Scalars['ID']['output'];
};

export type Query = {
  readonly node?: Maybe<Node>;
  readonly me?: Maybe<Person>;
  readonly currentUser?: Maybe<Person>;
  readonly person?: Maybe<Person>;
  readonly users?: Maybe<ReadonlyArray<Person>>;
  readonly signInLinksAreMailed?: Maybe<Scalars['Boolean']['output']>;
  readonly signInIssuer?: Maybe<Scalars['String']['output']>;
  readonly pins?: Maybe<ReadonlyArray<Pin>>;
  readonly pinFeed?: Maybe<PinConnection>;
  readonly pin?: Maybe<Pin>;
  /** @deprecated Use `pin`. */
  readonly pinById?: Maybe<Pin>;
  readonly playlist?: Maybe<Playlist>;
  readonly mostPlayedSongs?: Maybe<ReadonlyArray<Maybe<Song>>>;
  readonly search?: Maybe<ReadonlyArray<SearchResult>>;
};


export type QueryNodeArgs = {
  id: Scalars['ID']['input'];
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
  readonly startIssuerSignIn?: Maybe<IssuerSignIn>;
  readonly finishIssuerSignIn?: Maybe<Scalars['String']['output']>;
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


export type MutationFinishIssuerSignInArgs = {
  query: Scalars['String']['input'];
  verifier: Scalars['String']['input'];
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
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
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
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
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
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};


export type MutationCreateRandomizedPlaylistArgs = {
  title: Scalars['String']['input'];
  about?: InputMaybe<Scalars['String']['input']>;
  size: Scalars['Int']['input'];
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};


export type MutationUpdatePlaylistArgs = {
  id: Scalars['ID']['input'];
  title?: InputMaybe<Scalars['String']['input']>;
  isPublic?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationAddToPlaylistArgs = {
  playlistId: Scalars['ID']['input'];
  songId: Scalars['ID']['input'];
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};


export type MutationAddSongsToPlaylistArgs = {
  playlistId: Scalars['ID']['input'];
  songIds: ReadonlyArray<Scalars['ID']['input']>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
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
  readonly tagsChanged?: Maybe<Song>;
  readonly listens?: Maybe<Scalars['NonNegativeInt']['output']>;
};


export type SubscriptionCommentAddedArgs = {
  songId: Scalars['ID']['input'];
};


export type SubscriptionCommentDeletedArgs = {
  songId: Scalars['ID']['input'];
};


export type SubscriptionTagsChangedArgs = {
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

export type IssuerSignIn = {
  readonly url: Scalars['String']['output'];
  readonly verifier: Scalars['String']['output'];
};

export type Person = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly avatarURL?: Maybe<Scalars['String']['output']>;
  readonly isArtist: Scalars['Boolean']['output'];
  readonly email?: Maybe<Scalars['String']['output']>;
  readonly pins?: Maybe<ReadonlyArray<Pin>>;
  readonly pinFeed?: Maybe<PinConnection>;
  readonly playlists?: Maybe<ReadonlyArray<Playlist>>;
  readonly playlistFeed?: Maybe<PlaylistConnection>;
  readonly commentFeed?: Maybe<CommentConnection>;
  readonly tagFeed?: Maybe<SongTagConnection>;
  readonly descriptionFeed?: Maybe<SongConnection>;
  readonly likedSongs?: Maybe<SongConnection>;
  readonly followedArtists?: Maybe<ReadonlyArray<Maybe<Artist>>>;
  readonly followFeed?: Maybe<ArtistConnection>;
  readonly followedArtistsForConcerts?: Maybe<ReadonlyArray<Maybe<Artist>>>;
  readonly followedArtistIds?: Maybe<ReadonlyArray<Scalars['ID']['output']>>;
  readonly isSuspended?: Maybe<Scalars['Boolean']['output']>;
};


export type PersonPinsArgs = {
  limit: Scalars['Int']['input'];
};


export type PersonPinFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type PersonPlaylistsArgs = {
  limit: Scalars['Int']['input'];
};


export type PersonPlaylistFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type PersonCommentFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type PersonTagFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type PersonDescriptionFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type PersonLikedSongsArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type PersonFollowedArtistsArgs = {
  limit: Scalars['Int']['input'];
};


export type PersonFollowFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};

export type User = Person & Node & {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly avatarURL?: Maybe<Scalars['String']['output']>;
  readonly isArtist: Scalars['Boolean']['output'];
  readonly email?: Maybe<Scalars['String']['output']>;
  readonly pins?: Maybe<ReadonlyArray<Pin>>;
  readonly pinFeed?: Maybe<PinConnection>;
  readonly playlists?: Maybe<ReadonlyArray<Playlist>>;
  readonly playlistFeed?: Maybe<PlaylistConnection>;
  readonly commentFeed?: Maybe<CommentConnection>;
  readonly tagFeed?: Maybe<SongTagConnection>;
  readonly descriptionFeed?: Maybe<SongConnection>;
  readonly likedSongs?: Maybe<SongConnection>;
  readonly followedArtists?: Maybe<ReadonlyArray<Maybe<Artist>>>;
  readonly followFeed?: Maybe<ArtistConnection>;
  readonly followedArtistsForConcerts?: Maybe<ReadonlyArray<Maybe<Artist>>>;
  readonly followedArtistIds?: Maybe<ReadonlyArray<Scalars['ID']['output']>>;
  readonly isSuspended?: Maybe<Scalars['Boolean']['output']>;
};


export type UserPinsArgs = {
  limit: Scalars['Int']['input'];
};


export type UserPinFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type UserPlaylistsArgs = {
  limit: Scalars['Int']['input'];
};


export type UserPlaylistFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type UserCommentFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type UserTagFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type UserDescriptionFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type UserLikedSongsArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type UserFollowedArtistsArgs = {
  limit: Scalars['Int']['input'];
};


export type UserFollowFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};

export type Admin = Person & Node & {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly avatarURL?: Maybe<Scalars['String']['output']>;
  readonly isArtist: Scalars['Boolean']['output'];
  readonly email?: Maybe<Scalars['String']['output']>;
  readonly pins?: Maybe<ReadonlyArray<Pin>>;
  readonly pinFeed?: Maybe<PinConnection>;
  readonly playlists?: Maybe<ReadonlyArray<Playlist>>;
  readonly playlistFeed?: Maybe<PlaylistConnection>;
  readonly commentFeed?: Maybe<CommentConnection>;
  readonly tagFeed?: Maybe<SongTagConnection>;
  readonly descriptionFeed?: Maybe<SongConnection>;
  readonly likedSongs?: Maybe<SongConnection>;
  readonly followedArtists?: Maybe<ReadonlyArray<Maybe<Artist>>>;
  readonly followFeed?: Maybe<ArtistConnection>;
  readonly followedArtistsForConcerts?: Maybe<ReadonlyArray<Maybe<Artist>>>;
  readonly followedArtistIds?: Maybe<ReadonlyArray<Scalars['ID']['output']>>;
  readonly isSuspended?: Maybe<Scalars['Boolean']['output']>;
};


export type AdminPinsArgs = {
  limit: Scalars['Int']['input'];
};


export type AdminPinFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type AdminPlaylistsArgs = {
  limit: Scalars['Int']['input'];
};


export type AdminPlaylistFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type AdminCommentFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type AdminTagFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type AdminDescriptionFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type AdminLikedSongsArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};


export type AdminFollowedArtistsArgs = {
  limit: Scalars['Int']['input'];
};


export type AdminFollowFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};

export type Artist = Node & {
  readonly id: Scalars['ID']['output'];
  readonly isFollowed?: Maybe<Scalars['Boolean']['output']>;
  readonly followers?: Maybe<Scalars['NonNegativeInt']['output']>;
};

export type Song = Node & {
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

export type Album = Node & {
  readonly id: Scalars['ID']['output'];
};

export type Podcast = Node & {
  readonly id: Scalars['ID']['output'];
};

export type Event = Node & {
  readonly id: Scalars['ID']['output'];
};

export type Pin = Node & {
  readonly id: Scalars['ID']['output'];
  readonly title: Scalars['String']['output'];
  readonly link: Scalars['String']['output'];
  readonly image: Scalars['String']['output'];
  readonly author?: Maybe<Person>;
  /** @deprecated Use `author.id`. */
  readonly user_id: Scalars['String']['output'];
  readonly songId?: Maybe<Scalars['ID']['output']>;
  readonly song?: Maybe<Song>;
  readonly createdAt: Scalars['DateTime']['output'];
};

export type Playlist = Node & {
  readonly id: Scalars['ID']['output'];
  readonly title: Scalars['String']['output'];
  readonly isPublic: Scalars['Boolean']['output'];
  readonly owner?: Maybe<Person>;
  readonly size: Scalars['NonNegativeInt']['output'];
  readonly entries?: Maybe<ReadonlyArray<PlaylistEntry>>;
  readonly entryFeed?: Maybe<PlaylistEntryConnection>;
  readonly createdAt: Scalars['DateTime']['output'];
};


export type PlaylistEntriesArgs = {
  limit: Scalars['Int']['input'];
};


export type PlaylistEntryFeedArgs = {
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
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
  readonly songId: Scalars['ID']['output'];
  readonly song?: Maybe<Song>;
  readonly createdAt: Scalars['DateTime']['output'];
};

export type Tag = {
  readonly value: Scalars['String']['output'];
  readonly isImportant: Scalars['Boolean']['output'];
  readonly isMine?: Maybe<Scalars['Boolean']['output']>;
};

export type SongTag = {
  readonly value: Scalars['String']['output'];
  readonly songId: Scalars['ID']['output'];
  readonly song?: Maybe<Song>;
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

export type ArtistConnection = {
  readonly edges: ReadonlyArray<ArtistEdge>;
  readonly pageInfo: PageInfo;
};

export type ArtistEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly artistId: Scalars['ID']['output'];
  readonly node?: Maybe<Artist>;
};

export type PlaylistConnection = {
  readonly edges: ReadonlyArray<PlaylistEdge>;
  readonly pageInfo: PageInfo;
};

export type PlaylistEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node?: Maybe<Playlist>;
};

export type PlaylistEntryConnection = {
  readonly edges: ReadonlyArray<PlaylistEntryEdge>;
  readonly pageInfo: PageInfo;
};

export type PlaylistEntryEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node?: Maybe<PlaylistEntry>;
};

export type SongTagConnection = {
  readonly edges: ReadonlyArray<SongTagEdge>;
  readonly pageInfo: PageInfo;
};

export type SongTagEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node?: Maybe<SongTag>;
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
  Node: ResolverTypeWrapper<NodeModel>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ProfileInput: ProfileInput;
  PinInput: PinInput;
  CommentInput: CommentInput;
  Toggle: Toggle;
  IssuerSignIn: ResolverTypeWrapper<IssuerSignIn>;
  Person: ResolverTypeWrapper<PersonModel>;
  User: ResolverTypeWrapper<UserModel>;
  Admin: ResolverTypeWrapper<AdminModel>;
  Artist: ResolverTypeWrapper<ArtistModel>;
  Song: ResolverTypeWrapper<SongModel>;
  Album: ResolverTypeWrapper<Album>;
  Podcast: ResolverTypeWrapper<Podcast>;
  Event: ResolverTypeWrapper<Event>;
  Pin: ResolverTypeWrapper<PinModel>;
  Playlist: ResolverTypeWrapper<PlaylistModel>;
  PlaylistEntry: ResolverTypeWrapper<PlaylistEntryModel>;
  Comment: ResolverTypeWrapper<CommentModel>;
  Tag: ResolverTypeWrapper<TagModel>;
  SongTag: ResolverTypeWrapper<SongTagModel>;
  SearchResult: ResolverTypeWrapper<SearchResultModel>;
  PinConnection: ResolverTypeWrapper<Omit<PinConnection, 'edges'> & { edges: ReadonlyArray<ResolversTypes['PinEdge']> }>;
  PinEdge: ResolverTypeWrapper<Omit<PinEdge, 'node'> & { node?: Maybe<ResolversTypes['Pin']> }>;
  CommentConnection: ResolverTypeWrapper<Omit<CommentConnection, 'edges'> & { edges: ReadonlyArray<ResolversTypes['CommentEdge']> }>;
  CommentEdge: ResolverTypeWrapper<Omit<CommentEdge, 'node'> & { node?: Maybe<ResolversTypes['Comment']> }>;
  SongConnection: ResolverTypeWrapper<SongConnectionModel>;
  SongEdge: ResolverTypeWrapper<SongEdgeModel>;
  ArtistConnection: ResolverTypeWrapper<ArtistConnectionModel>;
  ArtistEdge: ResolverTypeWrapper<ArtistEdgeModel>;
  PlaylistConnection: ResolverTypeWrapper<Omit<PlaylistConnection, 'edges'> & { edges: ReadonlyArray<ResolversTypes['PlaylistEdge']> }>;
  PlaylistEdge: ResolverTypeWrapper<Omit<PlaylistEdge, 'node'> & { node?: Maybe<ResolversTypes['Playlist']> }>;
  PlaylistEntryConnection: ResolverTypeWrapper<Omit<PlaylistEntryConnection, 'edges'> & { edges: ReadonlyArray<ResolversTypes['PlaylistEntryEdge']> }>;
  PlaylistEntryEdge: ResolverTypeWrapper<Omit<PlaylistEntryEdge, 'node'> & { node?: Maybe<ResolversTypes['PlaylistEntry']> }>;
  SongTagConnection: ResolverTypeWrapper<Omit<SongTagConnection, 'edges'> & { edges: ReadonlyArray<ResolversTypes['SongTagEdge']> }>;
  SongTagEdge: ResolverTypeWrapper<Omit<SongTagEdge, 'node'> & { node?: Maybe<ResolversTypes['SongTag']> }>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  DateTime: Scalars['DateTime']['output'];
  NonNegativeInt: Scalars['NonNegativeInt']['output'];
  Node: NodeModel;
  ID: Scalars['ID']['output'];
  Query: Record<PropertyKey, never>;
  Int: Scalars['Int']['output'];
  Mutation: Record<PropertyKey, never>;
  Subscription: Record<PropertyKey, never>;
  ProfileInput: ProfileInput;
  PinInput: PinInput;
  CommentInput: CommentInput;
  IssuerSignIn: IssuerSignIn;
  Person: PersonModel;
  User: UserModel;
  Admin: AdminModel;
  Artist: ArtistModel;
  Song: SongModel;
  Album: Album;
  Podcast: Podcast;
  Event: Event;
  Pin: PinModel;
  Playlist: PlaylistModel;
  PlaylistEntry: PlaylistEntryModel;
  Comment: CommentModel;
  Tag: TagModel;
  SongTag: SongTagModel;
  SearchResult: SearchResultModel;
  PinConnection: Omit<PinConnection, 'edges'> & { edges: ReadonlyArray<ResolversParentTypes['PinEdge']> };
  PinEdge: Omit<PinEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Pin']> };
  CommentConnection: Omit<CommentConnection, 'edges'> & { edges: ReadonlyArray<ResolversParentTypes['CommentEdge']> };
  CommentEdge: Omit<CommentEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Comment']> };
  SongConnection: SongConnectionModel;
  SongEdge: SongEdgeModel;
  ArtistConnection: ArtistConnectionModel;
  ArtistEdge: ArtistEdgeModel;
  PlaylistConnection: Omit<PlaylistConnection, 'edges'> & { edges: ReadonlyArray<ResolversParentTypes['PlaylistEdge']> };
  PlaylistEdge: Omit<PlaylistEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Playlist']> };
  PlaylistEntryConnection: Omit<PlaylistEntryConnection, 'edges'> & { edges: ReadonlyArray<ResolversParentTypes['PlaylistEntryEdge']> };
  PlaylistEntryEdge: Omit<PlaylistEntryEdge, 'node'> & { node?: Maybe<ResolversParentTypes['PlaylistEntry']> };
  SongTagConnection: Omit<SongTagConnection, 'edges'> & { edges: ReadonlyArray<ResolversParentTypes['SongTagEdge']> };
  SongTagEdge: Omit<SongTagEdge, 'node'> & { node?: Maybe<ResolversParentTypes['SongTag']> };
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

export type NodeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Node'] = ResolversParentTypes['Node']> = {
  __resolveType: TypeResolveFn<'User' | 'Admin' | 'Artist' | 'Song' | 'Album' | 'Podcast' | 'Event' | 'Pin' | 'Playlist', ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  node?: Resolver<Maybe<ResolversTypes['Node']>, ParentType, ContextType, RequireFields<QueryNodeArgs, 'id'>>;
  me?: Resolver<Maybe<ResolversTypes['Person']>, ParentType, ContextType>;
  currentUser?: Resolver<Maybe<ResolversTypes['Person']>, ParentType, ContextType>;
  person?: Resolver<Maybe<ResolversTypes['Person']>, ParentType, ContextType, RequireFields<QueryPersonArgs, 'id'>>;
  users?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Person']>>, ParentType, ContextType, RequireFields<QueryUsersArgs, 'limit'>>;
  signInLinksAreMailed?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  signInIssuer?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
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
  startIssuerSignIn?: Resolver<Maybe<ResolversTypes['IssuerSignIn']>, ParentType, ContextType>;
  finishIssuerSignIn?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<MutationFinishIssuerSignInArgs, 'query' | 'verifier' | 'setCookie'>>;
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
  tagsChanged?: SubscriptionResolver<Maybe<ResolversTypes['Song']>, "tagsChanged", ParentType, ContextType, RequireFields<SubscriptionTagsChangedArgs, 'songId'>>;
  listens?: SubscriptionResolver<Maybe<ResolversTypes['NonNegativeInt']>, "listens", ParentType, ContextType, RequireFields<SubscriptionListensArgs, 'songId'>>;
};

export type IssuerSignInResolvers<ContextType = Context, ParentType extends ResolversParentTypes['IssuerSignIn'] = ResolversParentTypes['IssuerSignIn']> = {
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  verifier?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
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
  pinFeed?: Resolver<Maybe<ResolversTypes['PinConnection']>, ParentType, ContextType, RequireFields<UserPinFeedArgs, 'first'>>;
  playlists?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Playlist']>>, ParentType, ContextType, RequireFields<UserPlaylistsArgs, 'limit'>>;
  playlistFeed?: Resolver<Maybe<ResolversTypes['PlaylistConnection']>, ParentType, ContextType, RequireFields<UserPlaylistFeedArgs, 'first'>>;
  commentFeed?: Resolver<Maybe<ResolversTypes['CommentConnection']>, ParentType, ContextType, RequireFields<UserCommentFeedArgs, 'first'>>;
  tagFeed?: Resolver<Maybe<ResolversTypes['SongTagConnection']>, ParentType, ContextType, RequireFields<UserTagFeedArgs, 'first'>>;
  descriptionFeed?: Resolver<Maybe<ResolversTypes['SongConnection']>, ParentType, ContextType, RequireFields<UserDescriptionFeedArgs, 'first'>>;
  likedSongs?: Resolver<Maybe<ResolversTypes['SongConnection']>, ParentType, ContextType, RequireFields<UserLikedSongsArgs, 'first'>>;
  followedArtists?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['Artist']>>>, ParentType, ContextType, RequireFields<UserFollowedArtistsArgs, 'limit'>>;
  followFeed?: Resolver<Maybe<ResolversTypes['ArtistConnection']>, ParentType, ContextType, RequireFields<UserFollowFeedArgs, 'first'>>;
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
  pinFeed?: Resolver<Maybe<ResolversTypes['PinConnection']>, ParentType, ContextType, RequireFields<AdminPinFeedArgs, 'first'>>;
  playlists?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Playlist']>>, ParentType, ContextType, RequireFields<AdminPlaylistsArgs, 'limit'>>;
  playlistFeed?: Resolver<Maybe<ResolversTypes['PlaylistConnection']>, ParentType, ContextType, RequireFields<AdminPlaylistFeedArgs, 'first'>>;
  commentFeed?: Resolver<Maybe<ResolversTypes['CommentConnection']>, ParentType, ContextType, RequireFields<AdminCommentFeedArgs, 'first'>>;
  tagFeed?: Resolver<Maybe<ResolversTypes['SongTagConnection']>, ParentType, ContextType, RequireFields<AdminTagFeedArgs, 'first'>>;
  descriptionFeed?: Resolver<Maybe<ResolversTypes['SongConnection']>, ParentType, ContextType, RequireFields<AdminDescriptionFeedArgs, 'first'>>;
  likedSongs?: Resolver<Maybe<ResolversTypes['SongConnection']>, ParentType, ContextType, RequireFields<AdminLikedSongsArgs, 'first'>>;
  followedArtists?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['Artist']>>>, ParentType, ContextType, RequireFields<AdminFollowedArtistsArgs, 'limit'>>;
  followFeed?: Resolver<Maybe<ResolversTypes['ArtistConnection']>, ParentType, ContextType, RequireFields<AdminFollowFeedArgs, 'first'>>;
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
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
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
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AlbumResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Album'] = ResolversParentTypes['Album']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PodcastResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Podcast'] = ResolversParentTypes['Podcast']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type EventResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Event'] = ResolversParentTypes['Event']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PinResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Pin'] = ResolversParentTypes['Pin'], FederationReferenceType extends FederationReferenceTypes['Pin'] = FederationReferenceTypes['Pin']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Pin']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  image?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  author?: Resolver<Maybe<ResolversTypes['Person']>, ParentType, ContextType>;
  user_id?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  songId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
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
  entryFeed?: Resolver<Maybe<ResolversTypes['PlaylistEntryConnection']>, ParentType, ContextType, RequireFields<PlaylistEntryFeedArgs, 'first'>>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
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
  songId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  song?: Resolver<Maybe<ResolversTypes['Song']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type TagResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Tag'] = ResolversParentTypes['Tag']> = {
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isImportant?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isMine?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
};

export type SongTagResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SongTag'] = ResolversParentTypes['SongTag']> = {
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  songId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  song?: Resolver<Maybe<ResolversTypes['Song']>, ParentType, ContextType>;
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

export type ArtistConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ArtistConnection'] = ResolversParentTypes['ArtistConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['ArtistEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type ArtistEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ArtistEdge'] = ResolversParentTypes['ArtistEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  artistId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Artist']>, ParentType, ContextType>;
};

export type PlaylistConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlaylistConnection'] = ResolversParentTypes['PlaylistConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['PlaylistEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type PlaylistEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlaylistEdge'] = ResolversParentTypes['PlaylistEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Playlist']>, ParentType, ContextType>;
};

export type PlaylistEntryConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlaylistEntryConnection'] = ResolversParentTypes['PlaylistEntryConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['PlaylistEntryEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type PlaylistEntryEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlaylistEntryEdge'] = ResolversParentTypes['PlaylistEntryEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['PlaylistEntry']>, ParentType, ContextType>;
};

export type SongTagConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SongTagConnection'] = ResolversParentTypes['SongTagConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['SongTagEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type SongTagEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SongTagEdge'] = ResolversParentTypes['SongTagEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['SongTag']>, ParentType, ContextType>;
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
  Node?: NodeResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  IssuerSignIn?: IssuerSignInResolvers<ContextType>;
  Person?: PersonResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  Admin?: AdminResolvers<ContextType>;
  Artist?: ArtistResolvers<ContextType>;
  Song?: SongResolvers<ContextType>;
  Album?: AlbumResolvers<ContextType>;
  Podcast?: PodcastResolvers<ContextType>;
  Event?: EventResolvers<ContextType>;
  Pin?: PinResolvers<ContextType>;
  Playlist?: PlaylistResolvers<ContextType>;
  PlaylistEntry?: PlaylistEntryResolvers<ContextType>;
  Comment?: CommentResolvers<ContextType>;
  Tag?: TagResolvers<ContextType>;
  SongTag?: SongTagResolvers<ContextType>;
  SearchResult?: SearchResultResolvers<ContextType>;
  PinConnection?: PinConnectionResolvers<ContextType>;
  PinEdge?: PinEdgeResolvers<ContextType>;
  CommentConnection?: CommentConnectionResolvers<ContextType>;
  CommentEdge?: CommentEdgeResolvers<ContextType>;
  SongConnection?: SongConnectionResolvers<ContextType>;
  SongEdge?: SongEdgeResolvers<ContextType>;
  ArtistConnection?: ArtistConnectionResolvers<ContextType>;
  ArtistEdge?: ArtistEdgeResolvers<ContextType>;
  PlaylistConnection?: PlaylistConnectionResolvers<ContextType>;
  PlaylistEdge?: PlaylistEdgeResolvers<ContextType>;
  PlaylistEntryConnection?: PlaylistEntryConnectionResolvers<ContextType>;
  PlaylistEntryEdge?: PlaylistEntryEdgeResolvers<ContextType>;
  SongTagConnection?: SongTagConnectionResolvers<ContextType>;
  SongTagEdge?: SongTagEdgeResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
};

